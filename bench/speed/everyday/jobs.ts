// What is timed on each input, and what must come of it.
import {
  ESCAPED_JSON,
  FEWER_LOST_LETTERS,
  FOUR_MISTAKES,
  FRENCH,
  GARBLED_COLUMN,
  type Input,
  LINES_IN_TURN,
  LOST_BYTES,
  LOST_LETTERS,
  ONE_LINE,
  ONE_RUSSIAN_LINE,
  POLISH_AS_1252,
  RANDOM_LETTERS,
  RANDOM_SIGNS,
  RUSSIAN_1251,
  RUSSIAN_COLUMN,
  THREE_SETS,
  TYPOGRAPHIC_TABLE,
} from './damage';

export interface Job {
  name: string;
  title: string;
  input: Input;
  args: string;
  /** The most time allowed, as a multiple of iconv's. */
  target: number;
  /** For `convert`: the least share of samples that must come out as expected. */
  right?: number;
  /** For `check`: the type of finding that it must count, and the bounds of their number for each sample. */
  finds?: { type: string; least?: number; most?: number };
}

const REPAIR = 'convert --to utf-8 --repair';

export const JOBS: Job[] = [
  {
    name: 'repair-column',
    title: 'One column garbled and one correct',
    input: GARBLED_COLUMN,
    args: REPAIR,
    target: 6,
    right: 0.99,
  },
  {
    name: 'check-column',
    title: 'One column garbled and one correct',
    input: GARBLED_COLUMN,
    args: 'check',
    target: 6,
    finds: { type: 'mojibake', least: 0.99 },
  },
  {
    name: 'repair-russian',
    title: 'The same in Russian',
    input: RUSSIAN_COLUMN,
    args: REPAIR,
    target: 6,
    right: 0.99,
  },
  {
    name: 'repair-polish',
    title: 'Polish 1250 read as 1252',
    input: POLISH_AS_1252,
    args: REPAIR,
    target: 6,
    right: 0.95,
  },
  {
    name: 'repair-turns',
    title: 'UTF-8 and 1252 lines in turn',
    input: LINES_IN_TURN,
    args: REPAIR,
    target: 4,
    right: 0.99,
  },
  {
    name: 'check-invalid',
    title: 'Russian 1251',
    input: RUSSIAN_1251,
    args: 'check --from utf-8',
    target: 3,
    finds: { type: 'invalid', least: 1 },
  },
  {
    name: 'replace',
    title: 'French',
    input: FRENCH,
    args: 'convert --to utf-8 --replace fichier document',
    target: 3,
    right: 1,
  },
  { name: 'three-sets', title: '1252, 1251 and 1250', input: THREE_SETS, args: REPAIR, target: 10, right: 0.95 },
  {
    name: 'transliterate',
    title: 'A table with curly quotes in every row',
    input: TYPOGRAPHIC_TABLE,
    args: 'convert --to ascii --on-unmappable translit',
    target: 10,
    right: 1,
  },
  {
    name: 'unescape',
    title: 'JSON with French and Russian as escapes',
    input: ESCAPED_JSON,
    args: 'convert --to utf-8 --unescape',
    target: 10,
    right: 1,
  },
  {
    name: 'guess',
    title: 'French with every accent lost',
    input: LOST_LETTERS,
    args: 'convert --to utf-8 --guess sure',
    target: 10,
    right: 0.6,
  },
  {
    name: 'guess-fewer',
    title: 'The same with a smaller vocabulary',
    input: FEWER_LOST_LETTERS,
    args: 'convert --to utf-8 --guess sure',
    target: 10,
    right: 0.6,
  },
  {
    name: 'random-signs',
    title: 'Random signs',
    input: RANDOM_SIGNS,
    args: REPAIR,
    target: 60,
    right: 0.5,
  },
  {
    name: 'random-letters',
    title: 'Random letters',
    input: RANDOM_LETTERS,
    args: REPAIR,
    target: 60,
    right: 0.99,
  },
  { name: 'one-line', title: 'One line, garbled in parts', input: ONE_LINE, args: REPAIR, target: 60, right: 0.95 },
  {
    name: 'check-signs',
    title: 'Random signs',
    input: RANDOM_SIGNS,
    args: 'check',
    target: 60,
    finds: { type: 'doubtful', least: 0.5 },
  },
  {
    name: 'russian-line',
    title: 'One line of garbled Russian',
    input: ONE_RUSSIAN_LINE,
    args: REPAIR,
    target: 60,
    right: 0.99,
  },
  {
    name: 'check-line',
    title: 'One line of garbled Russian',
    input: ONE_RUSSIAN_LINE,
    args: 'check',
    target: 60,
    finds: { type: 'mojibake', least: 1 },
  },
  {
    name: 'lost-bytes',
    title: 'Garbled Russian that has lost bytes',
    input: LOST_BYTES,
    args: REPAIR,
    target: 60,
    right: 0.99,
  },
  {
    name: 'check-lost',
    title: 'Garbled Russian that has lost bytes',
    input: LOST_BYTES,
    args: 'check',
    target: 60,
    finds: { type: 'lost', least: 0.5 },
  },
  {
    name: 'check-legacy',
    title: 'Russian 1251',
    input: RUSSIAN_1251,
    args: 'check',
    target: 60,
    finds: { type: 'doubtful', most: 0.01 },
  },
  {
    name: 'check-sets',
    title: '1252, 1251 and 1250',
    input: THREE_SETS,
    args: 'check',
    target: 60,
    finds: { type: 'doubtful', most: 0.01 },
  },
  {
    name: 'four-mistakes',
    title: 'Four mistakes, line by line in turn',
    input: FOUR_MISTAKES,
    args: REPAIR,
    target: 60,
    right: 0.9,
  },
];

/** What iconv is timed on. */
export const YARDSTICK: Input = FRENCH;
