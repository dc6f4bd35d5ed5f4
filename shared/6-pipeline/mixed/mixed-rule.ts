import type { Codec } from '../../2-codecs/base/codec';
import type { HighLine } from '../../2-codecs/kernels/high-lines';
import { getCodec } from '../../2-codecs/registry';
import type { MixedSet } from '../../5-recipe/recipe';
import { isSeparator } from './blocks';
import { endsField } from './fields';
import { BEYOND_CHANCE, type OnRun, RunSplitter } from './mixed-runs';
import { SetChooser } from './set-chooser';

const MOST_KEPT = 4;
const rules = new Map<string, MixedRule>();

/** Says which set reads each run of a line, from that line alone. */
export class MixedRule {
  /** What each set is read as. */
  readonly codecs: Codec[];
  /** The index of UTF-8 among the sets, or -1. */
  readonly utf8: number;
  /** The indexes of the other sets. */
  readonly legacy: number[];
  /** Present if there is more than one of those. Its sets are `legacy`. */
  readonly chooser?: SetChooser;
  /** Where a line that is too long to judge whole is taken apart. */
  readonly endsUnit: (byte: number) => boolean;
  private readonly splitters: RunSplitter[];

  constructor(sets: readonly MixedSet[]) {
    const judged = sets.map(({ encoding }) => getCodec(encoding));
    this.codecs = sets.map(({ encoding, readAs }) => getCodec(readAs ?? encoding));
    this.utf8 = judged.findIndex(({ name }) => name === 'utf-8');
    this.legacy = sets.map((_, set) => set).filter((set) => set !== this.utf8);
    this.splitters = judged.map((codec, set) => new RunSplitter(codec, set, this.utf8));
    const legacySets = this.legacy.map((set) => sets[set]);
    if (legacySets.length > 1) this.chooser = new SetChooser(legacySets, this.utf8 >= 0);
    this.endsUnit = this.chooser ? endsField : isSeparator;
  }

  /** `whole` is set if it is a whole line, whose runs then vouch for one another. */
  split(bytes: Uint8Array, line: HighLine, whole: boolean, onRun: OnRun): void {
    const { utf8, legacy, chooser } = this;
    const { start, end, highStart, highEnd, sequences, strays } = line;
    if (utf8 >= 0 && strays === 0 && sequences >= BEYOND_CHANCE) onRun(highStart, highEnd, utf8);
    else if (chooser)
      chooser.choose(bytes, start, end, (from, to, set) =>
        this.splitField(bytes, line, from, to, whole, legacy[set], onRun),
      );
    else this.splitField(bytes, line, highStart, highEnd, whole, legacy[0], onRun);
  }

  private splitField(
    bytes: Uint8Array,
    line: HighLine,
    from: number,
    to: number,
    whole: boolean,
    set: number,
    onRun: OnRun,
  ): void {
    if (this.utf8 >= 0 && line.sequences > 0) {
      this.splitters[set].split(bytes, line, from, to, whole, onRun);
      return;
    }
    let first = Math.max(from, line.highStart);
    while (bytes[first] < 0x80) first++;
    onRun(first, to, set);
  }

  /** The legacy set of a piece of an overlong field. */
  legacyOf(piece: Uint8Array): number {
    let chosen = 0;
    this.chooser?.choose(piece, 0, piece.length, (_start, _end, set) => {
      chosen = set;
    });
    return this.legacy[chosen];
  }
}

/** The same rule for the same sets, so that what it has learnt of their words outlasts each decoder. */
export function ruleFor(sets: readonly MixedSet[]): MixedRule {
  const key = JSON.stringify(sets);
  let rule = rules.get(key);
  if (!rule) {
    if (rules.size === MOST_KEPT) rules.clear();
    rule = new MixedRule(sets);
    rules.set(key, rule);
  }
  return rule;
}
