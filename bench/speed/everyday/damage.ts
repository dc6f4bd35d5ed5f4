// Everyday damage, and the worst that can be made. An input is made a line at a time, with what must become of it.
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

export const GARBLED_COLUMN: Input = garbledColumn('garbled-column', 'fr');

export const THREE_SETS: Input = {
  name: 'three-sets',
  extension: 'txt',
  sample(prose, index) {
    const language = (['fr', 'ru', 'pl'] as const)[Math.floor(index / 20) % 3];
    const expected = `${prose.line(language)}\n`;
    return { input: inLegacy(expected, language), expected };
  },
};

export const FRENCH: Input = {
  name: 'french',
  extension: 'txt',
  sample(prose) {
    const input = `${prose.line('fr')}\n`;
    return { input, expected: input.replaceAll('fichier', 'document') };
  },
};

/** Each row has quotation marks which, once they are ASCII, must be doubled, and mostly put their cell in quotes. */
export const TYPOGRAPHIC_TABLE: Input = {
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

export const ESCAPED_JSON: Input = {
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
export const ONE_LINE: Input = {
  name: 'one-line',
  extension: 'txt',
  sample(prose) {
    const [first, second] = [prose.accentedLine('fr'), prose.accentedLine('fr')];
    return { input: `${misread(first)} ${second}\t`, expected: `${first} ${second}\t` };
  },
};

/** Russian seldom has two characters of ASCII in a row at which to cut it. */
export const ONE_RUSSIAN_LINE: Input = {
  name: 'one-russian-line',
  extension: 'txt',
  sample(prose) {
    const expected = `${prose.accentedLine('ru')}\t`;
    return { input: misread(expected), expected };
  },
};

const withLostBytes = (text: string): string => misread(text).replace(/[\x80-\x9f]/g, '?');

export const LOST_BYTES: Input = {
  name: 'lost-bytes',
  extension: 'txt',
  sample(prose) {
    const line = `${prose.accentedLine('ru')}\n`;
    const expected = line.replace(/[^\0-\x7f]/gu, (one) => (withLostBytes(one).includes('?') ? '\ufffd' : one));
    return { input: withLostBytes(line), expected };
  },
};

/** Words settle few lines where two legacy sets are among the mistakes, so nearly all are searched. */
export const FOUR_MISTAKES: Input = {
  name: 'four-mistakes',
  extension: 'txt',
  sample(prose, index) {
    const language = (['fr', 'pl', 'ru', 'fr'] as const)[index % 4];
    const expected = `${prose.line(language)}\n`;
    if (language !== 'fr') return { input: readAs1252(inLegacy(expected, language)), expected };
    return { input: index % 4 === 0 ? misread(expected) : misread(misread(expected)), expected };
  },
};

/** `words` limits the dictionary. */
function lostLetters(name: string, words?: number): Input {
  const sample = (prose: Prose): Sample => {
    const expected = `${prose.line('fr', words)}\n`;
    return { input: expected.replace(/(?![\0-\x7f])\p{L}/gu, '\ufffd'), expected };
  };
  return { name, extension: 'txt', sample };
}

export const LOST_LETTERS: Input = lostLetters('lost-letters');
export const FEWER_LOST_LETTERS: Input = lostLetters('fewer-lost-letters', 50_000);
export const RUSSIAN_COLUMN: Input = garbledColumn('russian-column', 'ru');
export const POLISH_AS_1252: Input = lines('polish-as-1252', 'pl', (line) => readAs1252(inLegacy(line, 'pl')));
export const LINES_IN_TURN: Input = lines('lines-in-turn', 'fr', (line, index) =>
  index % 2 ? inLegacy(line, 'fr') : line,
);
export const RUSSIAN_1251: Input = lines('russian-1251', 'ru', (line) => inLegacy(line, 'ru'));
export const RANDOM_SIGNS: Input = noise('random-signs', SIGNS, 60);
export const RANDOM_LETTERS: Input = noise('random-letters', LETTERS, 30);
