// One pass over a text, for its damaged words and the evidence that it holds about them.
import { RunMemory } from '../../4-steps/guess/run-memory';
import { MOST_GUESSES, POSITIONS, type Position } from '../../4-steps/guess/schema';
import { mayEndQuestion, positionOf, readWords, WordStream } from '../../4-steps/guess/word-reader';
import { ColumnCursor } from './columns';
import { type Excerpt, Excerpts, textOf } from './excerpts';

const MOST_INTACT_WORDS = 300_000;
/** Units on either side of a damaged word that are kept to show it and to tell its language. */
const EXCERPT_REACH = 48;
/** The habits of a text are taken from this many of its units. */
const SAMPLE_SIZE = 200_000;
const SAMPLE_PER_PIECE = 40_000;
/** Enough of a text's start to tell whether it is a table. */
const HEAD = 40_000;
/** Bytes after which words are only counted, no longer read: in a table, no longer placed in their columns. */
const CLOSELY_READ = { text: 256 * 1024, table: 2 * 1024 * 1024 };
const LINE_FEED = 0x0a;

/** A damaged word that came too late to be listed is undefined. */
type Entry = DamagedWord | IntactWord | undefined;
/** Gets a sighting: its word, and as a number where it stands and whether it could end a question. */
type Take = (entry: Entry, facts: number) => void;

const factsOf = (mayAsk: boolean, position: number): number => 2 * position + Number(mayAsk);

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
  excerpt: Excerpt;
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

/** What stands before and after the word's first occurrence, in its line. */
export function neighboursOf({ word, excerpt, excerptAt }: DamagedWord): [before: string, after: string] {
  const before = textOf(excerpt, 0, excerptAt);
  const after = textOf(excerpt, excerptAt + word.length);
  const end = after.search(/[\r\n]/);
  return [
    before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1),
    end < 0 ? after : after.slice(0, end),
  ];
}

export class Survey {
  readonly damaged = new Map<string, DamagedWord>();
  readonly intact = new Map<string, IntactWord>();
  /** Places whose word came too late to be listed. */
  unlisted = 0;
  sample = '';
  private readonly stream = new WordStream();
  private readonly excerpts = new Excerpts();
  private pending = '';
  private hasBegun = false;
  private columns?: ColumnCursor;
  private bytesAdded = 0;
  private runs?: RunMemory;

  constructor(private readonly limits: SurveyLimits = {}) {}

  /** The same as `add`, for whole characters of UTF-8, and far faster on a long text. End with `add`. */
  addBytes(bytes: Buffer): void {
    const from = bytes.indexOf(LINE_FEED) + 1;
    const to = bytes.lastIndexOf(LINE_FEED) + 1;
    const isPast = this.bytesAdded > CLOSELY_READ[this.columns ? 'table' : 'text'] && !this.limits.inColumns;
    this.bytesAdded += bytes.length;
    if (isPast && from < to) {
      this.columns = undefined;
      this.add(bytes.toString('utf8', 0, from), false);
      this.runs ??= this.createRunMemory();
      this.runs.read(bytes.subarray(from, to));
    }
    this.add(bytes.toString('utf8', isPast && from < to ? to : 0), false);
  }

  add(more: string, final: boolean): this {
    if (final) {
      this.runs?.drain();
      this.runs = undefined;
    }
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

  private createRunMemory(): RunMemory {
    /** The sightings of all runs, and where in those lists each run's begin. */
    let [entries, facts, firsts]: [Entry[], number[], number[]] = [[], [], [0]];
    const take: Take = (entry, own) => {
      entries.push(entry);
      facts.push(own);
    };
    const learn = (text: string, start: number, end: number): undefined => {
      const known = this.damaged.size;
      this.tally(text, start, end, take);
      firsts.push(entries.length);
      if (this.damaged.size > known && this.sample.length < SAMPLE_SIZE)
        this.sample += `${text.slice(text.indexOf(' ') + 1)}\n`;
    };
    const count = (run: number, times: number): void => {
      for (let at = firsts[run]; at < firsts[run + 1]; at++) this.count(entries[at], facts[at], times);
    };
    const forget = (): void => {
      [entries, facts, firsts] = [[], [], [0]];
    };
    return new RunMemory({ learn, count, forget }, EXCERPT_REACH + 16);
  }

  private read(text: string, start: number, end: number): void {
    const known = this.damaged.size;
    this.tally(text, start, end, (entry, facts) => this.count(entry, facts, 1));
    if (this.sample.length < SAMPLE_SIZE && (this.damaged.size > known || this.sample === '')) {
      this.sample += `${detached(text.slice(start, Math.min(end, start + SAMPLE_PER_PIECE)))}\n`;
    }
  }

  /** Lists the words in the range, and hands each over to be counted. */
  private tally(text: string, start: number, end: number, take: Take): void {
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
      if (entry && this.columns) entry.column = entry.count === 0 || entry.column === column ? column : undefined;
      take(entry, factsOf(mayEndQuestion(text, to), entry?.positions ? POSITIONS.indexOf(positionOf(text, from)) : 0));
    };
    const intact = (word: string, from: number): void => {
      let entry = this.intact.get(word);
      if (!entry && this.intact.size >= (this.limits.mostIntact ?? MOST_INTACT_WORDS)) return;
      if (!entry) {
        entry = { count: 0, columns: this.columns && {} };
        this.intact.set(detached(word), entry);
      }
      take(entry, 0);
      const column = columnAt(from);
      if (entry.columns && column !== undefined) entry.columns[column] = (entry.columns[column] ?? 0) + 1;
    };
    readWords(text, { damaged, intact }, start, end);
    columnAt(end);
  }

  private count(entry: Entry, facts: number, times: number): void {
    if (!entry) this.unlisted += times;
    else entry.count += times;
    if (!entry || !('word' in entry)) return;
    entry.questions += (facts % 2) * times;
    const position = POSITIONS[facts >> 1];
    if (entry.positions) entry.positions[position] = (entry.positions[position] ?? 0) + times;
  }

  private list(found: string, text: string, from: number): DamagedWord | undefined {
    if (this.damaged.size >= MOST_GUESSES) return undefined;
    const excerpt = this.excerpts.keep(
      text.slice(Math.max(0, from - EXCERPT_REACH), from + found.length + EXCERPT_REACH),
    );
    const excerptAt = Math.min(from, EXCERPT_REACH);
    const word = textOf(excerpt, excerptAt, excerptAt + found.length);
    const entry: DamagedWord = {
      word,
      count: 0,
      positions: /^[a-z]/i.test(word) ? undefined : {},
      questions: 0,
      excerpt,
      excerptAt,
    };
    this.damaged.set(word, entry);
    return entry;
  }
}
