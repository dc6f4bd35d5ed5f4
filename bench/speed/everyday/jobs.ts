// Everyday damage, and the worst that can be made. A job makes its input a line at a time, with what must become of it.
import iconv from 'iconv-lite';
import { LEGACY, readAs1252 } from '../texts';
import type { Prose, ProseLanguage } from './prose';

export interface Sample {
  /** A string is stored as UTF-8. */
  input: string | Buffer;
  expected: string;
}

export interface Input {
  name: string;
  extension: string;
  sample(prose: Prose, index: number): Sample;
  /** Noise has no vocabulary to count. */
  isNoise?: boolean;
}

export interface Job {
  name: string;
  title: string;
  input: Input;
  args: string;
  /** The most time allowed, as a multiple of iconv's. */
  target: number;
  /** For `convert`: the least share of samples that must come out as expected. */
  right?: number;
  /** For `check`: the type of finding that it must count, and the least number of them in a sample. */
  finds?: { type: string; perSample: number };
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const misread = (text: string): string => readAs1252(Buffer.from(text));
const inLegacy = (text: string, language: ProseLanguage): Buffer => iconv.encode(text, LEGACY[language]);

/** Lines of text, and how each is stored. */
function lines(name: string, language: ProseLanguage, store: (line: string, index: number) => Sample['input']): Input {
  const sample = (prose: Prose, index: number): Sample => {
    const expected = `${prose.line(language)}\n`;
    return { input: store(expected, index), expected };
  };
  return { name, extension: 'txt', sample };
}

function garbledColumn(name: string, language: ProseLanguage): Input {
  const sample = (prose: Prose, index: number): Sample => {
    const [first, second] = [prose.accentedLine(language), prose.accentedLine(language)].map(quoted);
    return { input: `${index},${misread(first)},${second}\n`, expected: `${index},${first},${second}\n` };
  };
  return { name, extension: 'csv', sample };
}

const GARBLED_COLUMN = garbledColumn('garbled-column', 'fr');

const THREE_SETS: Input = {
  name: 'three-sets',
  extension: 'txt',
  sample(prose, index) {
    const language = (['fr', 'ru', 'pl'] as const)[Math.floor(index / 20) % 3];
    const expected = `${prose.line(language)}\n`;
    return { input: inLegacy(expected, language), expected };
  },
};

const FRENCH: Input = {
  name: 'french',
  extension: 'txt',
  sample(prose) {
    const input = `${prose.line('fr')}\n`;
    return { input, expected: input.replaceAll('fichier', 'document') };
  },
};

/** Each row has quotation marks which, once they are ASCII, must be doubled, and mostly put their cell in quotes. */
const TYPOGRAPHIC_TABLE: Input = {
  name: 'typographic-table',
  extension: 'csv',
  sample(prose, index) {
    const plain = (): string => prose.line('fr').replace(/[^ -~àâçèéêëîïôùûüÀÇÉÊ’]/g, '');
    const cells = [plain(), `“${plain()}”`];
    const toAscii = (cell: string): string =>
      cell.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").replace(/[“”]/g, '"');
    const spelled = (cell: string): string => (/[",]/.test(cell) ? quoted(cell) : cell);
    const row = (values: string[]): string => `${index},${values.map(spelled).join(',')}\n`;
    return { input: row(cells), expected: row(cells.map(toAscii)) };
  },
};

const ESCAPED_JSON: Input = {
  name: 'escaped-json',
  extension: 'jsonl',
  sample(prose, index) {
    const visible = (language: ProseLanguage): string => prose.line(language).replace(/[\p{C}\p{Z}]/gu, ' ');
    const expected = `${JSON.stringify({ id: index, fr: visible('fr'), ru: visible('ru') })}\n`;
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return { input: expected.replace(/[^\0-\x7f]/g, escaped), expected };
  },
};

const SIGNS = [...readAs1252(Buffer.from(Array.from({ length: 0x80 }, (_, index) => 0x80 + index)))].filter((sign) =>
  /\P{C}/u.test(sign),
);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'.repeat(6), ...SIGNS.filter((sign) => /\p{L}/u.test(sign))];

function noise(name: string, characters: readonly string[], length: number): Input {
  const sample = ({ random }: Prose): Sample => {
    const input = `${Array.from({ length }, () => (random.chance(0.1) ? ' ' : random.pick(characters))).join('')}\n`;
    return { input, expected: input };
  };
  return { name, extension: 'txt', isNoise: true, sample };
}

/** Garbled and correct text in turn. A tab ends each sample, so that they can be compared. */
const ONE_LINE: Input = {
  name: 'one-line',
  extension: 'txt',
  sample(prose) {
    const [first, second] = [prose.accentedLine('fr'), prose.accentedLine('fr')];
    return { input: `${misread(first)} ${second}\t`, expected: `${first} ${second}\t` };
  },
};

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
    finds: { type: 'mojibake', perSample: 0.99 },
  },
  {
    name: 'repair-russian',
    title: 'The same in Russian',
    input: garbledColumn('russian-column', 'ru'),
    args: REPAIR,
    target: 6,
    right: 0.99,
  },
  {
    name: 'repair-polish',
    title: 'Polish 1250 read as 1252',
    input: lines('polish-as-1252', 'pl', (line) => readAs1252(inLegacy(line, 'pl'))),
    args: REPAIR,
    target: 6,
    right: 0.95,
  },
  {
    name: 'repair-turns',
    title: 'UTF-8 and 1252 lines in turn',
    input: lines('lines-in-turn', 'fr', (line, index) => (index % 2 ? inLegacy(line, 'fr') : line)),
    args: REPAIR,
    target: 4,
    right: 0.99,
  },
  {
    name: 'check-invalid',
    title: 'Russian 1251',
    input: lines('russian-1251', 'ru', (line) => inLegacy(line, 'ru')),
    args: 'check --from utf-8',
    target: 3,
    finds: { type: 'invalid', perSample: 1 },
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
    input: lines('lost-letters', 'fr', (line) => line.replace(/(?![\0-\x7f])\p{L}/gu, '\ufffd')),
    args: 'convert --to utf-8 --guess sure',
    target: 10,
    right: 0.6,
  },
  {
    name: 'random-signs',
    title: 'Random signs',
    input: noise('random-signs', SIGNS, 60),
    args: REPAIR,
    target: 60,
    right: 0.5,
  },
  {
    name: 'random-letters',
    title: 'Random letters',
    input: noise('random-letters', LETTERS, 30),
    args: REPAIR,
    target: 60,
    right: 0.99,
  },
  { name: 'one-line', title: 'One line, garbled in parts', input: ONE_LINE, args: REPAIR, target: 60, right: 0.95 },
];

/** What iconv is timed on. */
export const YARDSTICK: Input = FRENCH;
