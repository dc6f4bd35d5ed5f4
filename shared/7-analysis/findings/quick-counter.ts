// The scan's tuned path: counts in bytes, and declines any range that holds damaged text.

import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import type { CharacterType } from '../../1-text/character-types';
import { hasBom } from '../../2-codecs/base/bom';
import type { Codec } from '../../2-codecs/base/codec';
import { toUtf8 } from '../../2-codecs/kernels/to-utf8';
import { hasKernel } from '../../2-codecs/kernels/transcoder';
import { getCodec } from '../../2-codecs/registry';
import { kindOf } from '../../4-steps/kinds';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Recipe } from '../../5-recipe/recipe';
import { withContext } from '../../6-pipeline/general/read-text';
import { type Checkpoints, resumeAt } from '../../6-pipeline/general/resume';
import { enabledSteps, markedRangeTest, tidiedTypes } from '../../6-pipeline/tuned/step-reach';
import type { Doubter } from '../doubt/doubt';
import { countUtf8 } from './count-utf8';
import type { Counts } from './counts';

const LONGEST_CHARACTER = 4;

/** UTF-8, in which a range lies from `from` to `to` with its context around it. Only a UTF-8 source's can be invalid. */
interface Excerpt {
  utf8: Buffer;
  from: number;
  to: number;
}

export function canCountQuickly(recipe: Recipe): boolean {
  const { encoding, mixedWith, regions, recordLength } = recipe.read;
  const codec = getCodec(encoding);
  const plainReading = !mixedWith && regions.length === 0 && !recordLength && hasKernel(codec) && !codec.nelEndsLine;
  return (
    plainReading &&
    enabledSteps(recipe)
      .map(kindOf)
      .every((kind) => kind.createIdleTest || kind.characterType || kind.place)
  );
}

export class QuickCounter {
  private readonly codec: Codec;
  private readonly idleTests: ((utf8: Buffer) => boolean)[];
  private readonly tidied: CharacterType[];
  private readonly isMarked: (range: ByteRange) => boolean;
  private buffer: Buffer = Buffer.alloc(0);

  constructor(
    private readonly source: ByteSource,
    private readonly recipe: Recipe,
    repair?: MojibakeStep,
    private readonly checkpoints?: Checkpoints,
    doubter?: Doubter,
  ) {
    const steps = [...enabledSteps(recipe), ...(repair ? [repair] : [])];
    this.codec = getCodec(recipe.read.encoding);
    this.idleTests = steps.flatMap((step) => kindOf(step).createIdleTest?.(step) ?? []);
    if (doubter) this.idleTests.push((utf8) => doubter.isIdle(utf8));
    this.tidied = tidiedTypes(recipe);
    this.isMarked = markedRangeTest(recipe);
  }

  count(range: ByteRange): Counts | undefined {
    const context = withContext(this.source, this.recipe, range);
    const excerpt = this.isMarked(context) ? undefined : this.excerptOf(range, context);
    if (!excerpt) return undefined;
    const { utf8, from, to } = excerpt;
    if (context.start === 0 && hasBom(utf8, 'utf-8')) return undefined;
    if (!this.isTidy(utf8) || !this.idleTests.every((isIdle) => isIdle(utf8))) return undefined;
    const counts = countUtf8(utf8, from, to);
    // A last character that is cut short is a finding of another type.
    return counts.invalid > 0 && range.end + LONGEST_CHARACTER > this.source.size ? undefined : counts;
  }

  /** For a part of a range that `count` has taken. */
  recount(part: ByteRange): Counts | undefined {
    const start = Math.max(0, part.start - 2 * LONGEST_CHARACTER);
    const excerpt = this.excerptOf(part, { start, end: Math.min(this.source.size, part.end + 2 * LONGEST_CHARACTER) });
    return excerpt && countUtf8(excerpt.utf8, excerpt.from, excerpt.to);
  }

  private isTidy(utf8: Buffer): boolean {
    const counts = this.tidied.length > 0 ? countUtf8(utf8, 0, utf8.length) : undefined;
    return this.tidied.every((type) => counts?.[type] === 0);
  }

  private excerptOf(range: ByteRange, context: ByteRange): Excerpt | undefined {
    if (this.codec.family === 'utf-8')
      return { utf8: this.read(context), from: range.start - context.start, to: range.end - context.start };
    const edges = [context.start, range.start, range.end, context.end].map((offset) => this.boundaryFrom(offset));
    if (!edges.every((edge) => edge !== undefined)) return undefined;
    const [start, from, to, end] = edges;
    const bytes = this.read({ start, end });
    const before = toUtf8(this.codec, bytes.subarray(0, from - start))?.length;
    const after = toUtf8(this.codec, bytes.subarray(to - start))?.length;
    const utf8 = toUtf8(this.codec, bytes);
    if (!utf8 || before === undefined || after === undefined) return undefined;
    return { utf8: Buffer.from(utf8.buffer, utf8.byteOffset, utf8.length), from: before, to: utf8.length - after };
  }

  private read({ start, end }: ByteRange): Buffer {
    if (this.buffer.length < end - start) this.buffer = Buffer.allocUnsafe(2 * (end - start));
    return this.buffer.subarray(0, this.source.readInto(this.buffer.subarray(0, end - start), start));
  }

  /** Where the first character starts that does not start before `offset`. */
  private boundaryFrom(offset: number): number | undefined {
    const { source, recipe, checkpoints } = this;
    for (let at = offset; at < offset + LONGEST_CHARACTER && at <= source.size; at++) {
      if (resumeAt(source, recipe.read, at, checkpoints).offset === at) return at;
    }
    return undefined;
  }
}
