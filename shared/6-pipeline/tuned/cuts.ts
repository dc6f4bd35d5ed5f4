// A cut is a place where a conversion can end and a new one begin, with the same output and report as without it.

import { CUT_GRID, CUT_REACH } from '../../1-text/edits/line-wise';
import { isInvalidMarker } from '../../1-text/invalid-bytes';
import { type MappedText, NO_TEXT, sliceText } from '../../1-text/mapped-text';
import type { Codec, ResumePoint } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { type Syntax, standsApart } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import { type Barrier, barriersOf, stopAtLineFeeds } from '../../4-steps/barriers';
import { createFinder } from '../../4-steps/create-finder';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe, Step } from '../../5-recipe/recipe';
import { WHOLE_CLUSTERS } from '../general/clusters';
import { stretchesOf } from '../general/stretches';
import { formatAtStake, lexesEditedText } from '../general/structure';
import { enabledSteps, markedRangeTest, tidiedCharacters } from './step-reach';

/** How many bytes are searched for a cut: few at first, and at last enough to meet those of a line-wise step. */
export const CUT_SEARCHES: readonly number[] = [32, 256, 4096, 3 * CUT_GRID];
const LINE_FEED = 0x0a;
/** The bytes around a grid point that show where a line-wise step cuts. Decoding resumes in their first quarter. */
const AROUND_GRID = { before: 2 * CUT_REACH + 64, after: 6 * CUT_REACH };

/** Whether any cut can be told from the bytes near it. */
export function canCut(recipe: Recipe): boolean {
  const { read, write } = recipe;
  if (read.regions.length > 0 || read.recordLength || getCodec(write.encoding).family === 'stateful') return false;
  return !lexesEditedText(recipe) && stopAtLineFeeds(enabledSteps(recipe), recipe.format);
}

export function opensCluster(character: string): boolean {
  return WHOLE_CLUSTERS.find({ ...NO_TEXT, text: `a${character}` }, false).settled > 0;
}

/** Finds cuts in bytes that start at `position` in the source. */
export class CutFinder {
  private readonly codec: Codec;
  private readonly steps: Step[];
  private readonly tidied: RegExp;
  private readonly barriers: Barrier[];
  private readonly syntax?: Syntax;
  private readonly isMarked: ReturnType<typeof markedRangeTest>;

  constructor(private readonly recipe: Recipe) {
    this.codec = stretchesOf(recipe.read)[0].codec;
    this.steps = enabledSteps(recipe);
    const format = formatAtStake(recipe);
    this.syntax = format && syntaxOf(format);
    this.barriers = barriersOf(this.steps, recipe.format);
    this.tidied = tidiedCharacters(recipe);
    this.isMarked = markedRangeTest(recipe);
  }

  nearStart(bytes: Uint8Array, position: number): ResumePoint | undefined {
    return this.search(bytes, (length) => this.lastIn(bytes.subarray(0, length), position));
  }

  nearEnd(bytes: Uint8Array, position: number): ResumePoint | undefined {
    return this.search(bytes, (length) => this.lastIn(bytes.subarray(-length), position + bytes.length - length));
  }

  lastIn(bytes: Uint8Array, position: number): ResumePoint | undefined {
    const cut =
      this.afterLineFeed(bytes, position) ?? this.atLastGridPoint(bytes, position) ?? this.byDecoding(bytes, position);
    return cut && !this.isMarked({ start: cut.offset, end: cut.offset }) ? cut : undefined;
  }

  private search(bytes: Uint8Array, within: (length: number) => ResumePoint | undefined): ResumePoint | undefined {
    for (const length of CUT_SEARCHES) {
      const cut = bytes.length > 0 ? within(Math.min(length, bytes.length)) : undefined;
      if (cut || length >= bytes.length) return cut;
    }
    return undefined;
  }

  private afterLineFeed(bytes: Uint8Array, position: number): ResumePoint | undefined {
    const startsAfresh = this.codec.family !== 'stateful' || this.recipe.read.mixedWith !== undefined;
    const index = this.codec.asciiCompatible && startsAfresh ? bytes.lastIndexOf(LINE_FEED) : -1;
    return index < 0 ? undefined : { offset: position + index + 1, state: 0 };
  }

  /** Spares decoding all of many bytes. */
  private atLastGridPoint(bytes: Uint8Array, position: number): ResumePoint | undefined {
    const { before, after } = AROUND_GRID;
    const point = Math.floor((position + bytes.length - after) / CUT_GRID) * CUT_GRID - position;
    if (point < before) return undefined;
    return this.byDecoding(bytes.subarray(point - before, point + after), position + point - before);
  }

  private byDecoding(bytes: Uint8Array, position: number): ResumePoint | undefined {
    const from = this.codec.lastResumePoint(bytes.subarray(0, Math.ceil(bytes.length / 4)), position);
    if (!from) return undefined;
    const rest = bytes.subarray(from.offset - position);
    const mapped = this.codec.createDecoder(from).decode(rest, false);
    const index = mapped.text.lastIndexOf('\n') + 1 || this.withinLine(mapped);
    if (index === 0) return undefined;
    const offset = mapped.ends[index - 1];
    // The decoder must not have needed what follows to get this far, nor have anything to say about ending here.
    const decoder = this.codec.createDecoder(from);
    const before = decoder.decode(rest.subarray(0, offset - from.offset), false);
    const cut = decoder.resumePoint();
    const isClean = cut.offset === offset && before.text.length === index;
    return isClean && decoder.decode(new Uint8Array(0), true).text === '' ? cut : undefined;
  }

  /** The index of a cut in text that has no line feed, or 0. */
  private withinLine(mapped: MappedText): number {
    if (this.steps.some((step) => step.inColumns)) return 0;
    const lineWise = this.steps.filter((step) => kindOf(step).reach === 'line');
    if (lineWise.length === 0) {
      let index = mapped.text.length - 1;
      while (index > 0 && !this.separates(mapped, index)) index--;
      return Math.max(0, index);
    }
    // A line-wise step cuts long lines by itself. Where it does is known only if it sees the text first.
    if (lineWise.length > 1 || lineWise[0] !== this.steps[0] || lineWise[0].only) return 0;
    // Whatever stands beside its cut may yet become something that another step reads across.
    if (this.barriers.length > 0) return 0;
    const { settled } = createFinder(lineWise[0], this.recipe.read).find(mapped, false);
    // Anything but ASCII could be repaired into a mark that belongs to the letter before it.
    return settled > 0 && mapped.text.charCodeAt(settled) < 0x80 && this.separates(mapped, settled) ? settled : 0;
  }

  private separates(mapped: MappedText, index: number): boolean {
    const { text, starts, ends } = mapped;
    if (starts[index] < ends[index - 1]) return false;
    if (this.syntax && !standsApart(this.syntax, text.charCodeAt(index - 1))) return false;
    const isPair = index > 1 && starts[index - 2] === starts[index - 1];
    if (!isPair && this.mayVanish(text[index - 1])) return false;
    if (!this.isBarrier(text.slice(index - (isPair ? 2 : 1), index))) return false;
    for (const next of sliceText(mapped, index).text) {
      if (this.mayVanish(next) && this.barriers.length === 0) continue;
      return !this.mayVanish(next) && this.isBarrier(next) && opensCluster(next);
    }
    return false;
  }

  private isBarrier(character: string): boolean {
    // One code can stand for two characters.
    return this.barriers.every((isBarrier) => Array.from(character).every(isBarrier));
  }

  private mayVanish(character: string): boolean {
    return isInvalidMarker(character.codePointAt(0) ?? 0) || this.tidied.test(character);
  }
}
