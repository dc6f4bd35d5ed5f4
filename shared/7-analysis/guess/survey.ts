// One pass over a text, for its damaged words and the evidence that it holds about them.
import { MOST_GUESSES, POSITIONS, type Position } from '../../4-steps/guess/schema';
import { mayEndQuestion, positionOf, readWords, WordStream } from '../../4-steps/guess/word-reader';
import { ColumnCursor } from './columns';

const MOST_INTACT_WORDS = 300_000;
/** Units on either side of a damaged word that are kept to show it and to tell its language. */
const EXCERPT_REACH = 48;
/** The habits of a text are taken from this many of its units. */
const SAMPLE_SIZE = 200_000;
const SAMPLE_PER_PIECE = 40_000;
/** Enough of a text's start to tell whether it is a table. */
const HEAD = 40_000;

export interface DamagedWord {
  word: string;
  count: number;
  /** As it stood before a repair, where that had more of its bytes. */
  withRemnants?: string;
  /** In a table, the one column that has it. */
  column?: number;
  /** How often it stands in each position; counted only if its first letter may be lost. */
  positions?: Partial<Record<Position, number>>;
  /** How often it ends in a `?` where a question could end. */
  questions: number;
  /** The text around the first of them, which has the word at `excerptAt`. */
  excerpt: string;
  excerptAt: number;
}

export interface IntactWord {
  count: number;
  /** In a table, its count in each column. */
  columns?: Record<number, number>;
}

export interface SurveyLimits {
  mostIntact?: number;
  /** Damaged words count only in these, numbered from 1. */
  inColumns?: readonly number[];
}

/** A slice would keep the whole of a large string alive. */
const detached = (text: string): string => Buffer.from(text, 'utf16le').toString('utf16le');

export class Survey {
  readonly damaged = new Map<string, DamagedWord>();
  readonly intact = new Map<string, IntactWord>();
  /** Places whose word came too late to be listed. */
  unlisted = 0;
  sample = '';
  private readonly stream = new WordStream();
  private pending = '';
  private hasBegun = false;
  private columns?: ColumnCursor;

  constructor(private readonly limits: SurveyLimits = {}) {}

  add(more: string, final: boolean): this {
    const text = this.pending + more;
    if (!this.hasBegun && !final && text.length <= HEAD) {
      this.pending = text;
      return this;
    }
    if (!this.hasBegun) this.columns = ColumnCursor.of(text);
    this.hasBegun = true;
    const settled = this.stream.take(text, final, (...range) => this.read(...range));
    this.pending = text.slice(settled);
    return this;
  }

  /** The share of words with a capital in each position. */
  capitalShares(): Record<Position, number> {
    const usual = { inside: 0.1, sentence: 0.97, line: 0.8, field: 0.8 };
    const counts = new Map(POSITIONS.map((position) => [position, { all: 3, capitals: 3 * usual[position] }]));
    for (const { 0: word, index } of this.sample.matchAll(/(?<![\p{L}\d\ufffd?\\%])\p{L}\p{Ll}/gu)) {
      const count = counts.get(positionOf(this.sample, index));
      if (!count) continue;
      count.all++;
      if (word !== word.toLowerCase()) count.capitals++;
    }
    for (const [position, { all, capitals }] of counts) usual[position] = capitals / all;
    return usual;
  }

  private read(text: string, start: number, end: number): void {
    let passed = start;
    const columnAt = (index: number): number | undefined => {
      const column = this.columns?.pass(text, passed, index);
      passed = index;
      return column;
    };
    const damaged = (word: string, from: number, to: number): void => {
      const column = columnAt(to);
      if (column !== undefined && this.limits.inColumns?.includes(column + 1) === false) return;
      const entry = this.damaged.get(word) ?? this.list(word, text, from);
      if (!entry) return;
      entry.column = entry.count === 0 || entry.column === column ? column : undefined;
      entry.count++;
      if (mayEndQuestion(text, to)) entry.questions++;
      if (!entry.positions) return;
      const position = positionOf(text, from);
      entry.positions[position] = (entry.positions[position] ?? 0) + 1;
    };
    const intact = (word: string, from: number): void => {
      let entry = this.intact.get(word);
      if (!entry && this.intact.size >= (this.limits.mostIntact ?? MOST_INTACT_WORDS)) return;
      if (!entry) {
        entry = { count: 0, columns: this.columns && {} };
        this.intact.set(detached(word), entry);
      }
      entry.count++;
      const column = columnAt(from);
      if (entry.columns && column !== undefined) entry.columns[column] = (entry.columns[column] ?? 0) + 1;
    };
    const known = this.damaged.size;
    readWords(text, { damaged, intact }, start, end);
    columnAt(end);
    if (this.sample.length < SAMPLE_SIZE && (this.damaged.size > known || this.sample === '')) {
      this.sample += `${detached(text.slice(start, Math.min(end, start + SAMPLE_PER_PIECE)))}\n`;
    }
  }

  private list(found: string, text: string, from: number): DamagedWord | undefined {
    if (this.damaged.size >= MOST_GUESSES) {
      this.unlisted++;
      return undefined;
    }
    const word = detached(found);
    const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, from - EXCERPT_REACH), from))?.[0] ?? '';
    const [rest] = text.slice(from, from + word.length + EXCERPT_REACH).split(/[\r\n]/);
    const entry: DamagedWord = {
      word,
      count: 0,
      positions: /^[a-z]/i.test(word) ? undefined : {},
      questions: 0,
      excerpt: detached(before + rest),
      excerptAt: before.length,
    };
    this.damaged.set(word, entry);
    return entry;
  }
}
