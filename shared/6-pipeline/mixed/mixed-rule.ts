import { countSequences } from '../../1-text/utf8';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import type { MixedSet } from '../../5-recipe/recipe';
import { isSeparator } from './blocks';
import { endsField } from './fields';
import { BEYOND_CHANCE, RunSplitter } from './mixed-runs';
import { SetChooser } from './set-chooser';

/** Reports the next run, which starts with a byte beyond ASCII, and its set. What lies between reads alike in all. */
export type OnRun = (start: number, end: number, set: number) => void;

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
    this.splitters = judged.map((codec) => new RunSplitter(codec));
    const legacySets = this.legacy.map((set) => sets[set]);
    if (legacySets.length > 1) this.chooser = new SetChooser(legacySets, this.utf8 >= 0);
    this.endsUnit = this.chooser ? endsField : isSeparator;
  }

  /** `line` is set if the range is a whole line, whose runs then vouch for one another. */
  split(bytes: Uint8Array, start: number, end: number, line: boolean, onRun: OnRun): void {
    const { utf8, legacy, chooser } = this;
    const sequences = countSequences(bytes, start, end);
    if (sequences === 0) return;
    const inSet = (from: number, to: number, set: number): void => {
      if (utf8 >= 0) {
        const onPart = (first: number, last: number, isUtf8: boolean): void => onRun(first, last, isUtf8 ? utf8 : set);
        this.splitters[set].split(bytes, from, to, sequences, line, onPart);
        return;
      }
      let first = from;
      while (bytes[first] < 0x80) first++;
      onRun(first, to, set);
    };
    if (!chooser || (utf8 >= 0 && sequences >= BEYOND_CHANCE)) inSet(start, end, legacy[0]);
    else chooser.choose(bytes, start, end, (from, to, set) => inSet(from, to, legacy[set]));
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
