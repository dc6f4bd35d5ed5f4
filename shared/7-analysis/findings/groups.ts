// Counts places by what becomes what, exactly and in bounded memory.

import { hasInvalid } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import { groupKey, MAX_GROUPS } from '../../4-steps/frame/group';
import { type Hit, leadOf, trailOf } from '../search/hit';

/** For the text of all groups together. */
const MOST_UNITS = 1_000_000;
/** A cause that explains less than this share of a file's changes has had little to prove itself on. */
const RARE_CAUSE_SHARE = 0.1;

export interface CountedGroup {
  before: string;
  /** Absent for findings that have no fix. */
  after?: string;
  count: number;
  /** Its first place. */
  sample: Hit;
  /** Why it deserves a second look. */
  unsure?: 'still-damaged' | 'rare-cause';
}

export interface Grouping {
  /** The unsure first, then the rare. */
  groups: CountedGroup[];
  /** Of all places, also those in no listed group. */
  count: number;
  /** The places whose groups were first met after the list was full. */
  unlisted: number;
}

/** Some units of a text. */
export interface TextSlice {
  text: MappedText;
  from: number;
  to: number;
}

export function textOf({ text, from, to }: TextSlice): string {
  return text.text.slice(from, to);
}

export function hitOf(span: TextSlice): Hit {
  const { text, from, to } = span;
  const start = text.starts[from] ?? text.ends.at(-1) ?? 0;
  const [lead, trail] = [leadOf(text.text, from), trailOf(text.text, to)];
  return { start, end: to > from ? text.ends[to - 1] : start, lead, match: textOf(span), trail };
}

/** Which places are kept depends only on their order, so every listed count is that of the whole file. */
export class GroupCounter {
  private readonly groups = new Map<string, { group: CountedGroup; cause?: string }>();
  private readonly causes = new Map<string | undefined, number>();
  private count = 0;
  private unlisted = 0;
  private units = 0;

  /** `afterOf` is asked once for each group whose places do not say what they become. */
  constructor(private readonly afterOf?: (span: TextSlice) => string | undefined) {}

  add(span: TextSlice, after?: string, cause?: string): void {
    const before = textOf(span);
    const key = groupKey(before, after ?? '');
    const known = this.groups.get(key);
    this.count++;
    this.causes.set(cause, (this.causes.get(cause) ?? 0) + 1);
    if (known) known.group.count++;
    else if (this.groups.size === MAX_GROUPS || this.units + key.length > MOST_UNITS) this.unlisted++;
    else {
      this.units += key.length;
      // Copies: a slice of a string keeps all of that string alive.
      const group = { before, after: after ?? this.afterOf?.(span), count: 1, sample: hitOf(span) };
      this.groups.set(structuredClone(key), { group: structuredClone(group), cause });
    }
  }

  get grouping(): Grouping {
    const groups = Array.from(this.groups.values(), ({ group, cause }): CountedGroup => {
      const { after = '' } = group;
      if (hasInvalid(after) || /[\x80-\x9f\ufffd]/.test(after)) return { ...group, unsure: 'still-damaged' };
      const isRare = cause !== undefined && (this.causes.get(cause) ?? 0) < RARE_CAUSE_SHARE * this.count;
      return isRare ? { ...group, unsure: 'rare-cause' } : { ...group };
    });
    groups.sort((a, b) => Number(!a.unsure) - Number(!b.unsure) || a.count - b.count);
    return { groups, count: this.count, unlisted: this.unlisted };
  }
}
