// What a JavaScript caller may pass. The type checker keeps these tables in step with api.ts.
import { UserError } from '../../shared/1-text/errors';
import { quoted } from '../../shared/1-text/printable';
import type {
  CallOptions,
  ConvertFileOptions,
  ConvertOptions,
  FormatOptions,
  InspectOptions,
  ReadOptions,
  TextOptions,
} from './api';
import { CHOICES } from './request';

interface Check {
  /** Completes “must be”. */
  wanted: string;
  fits(value: unknown): boolean;
}

export type Checks<Options> = Record<keyof Options, Check>;

const isString = (value: unknown): value is string => typeof value === 'string';
const isWhole = (value: unknown, least = 0): value is number => Number.isSafeInteger(value) && Number(value) >= least;
/** Not a Map or an array, whose entries would be overlooked. */
const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
const spansAtLeast = (value: unknown, length: number): value is Record<string, unknown> =>
  isRecord(value) && isWhole(value.start) && isWhole(value.end, value.start + length);

const FLAG: Check = { wanted: 'true or false', fits: (value) => typeof value === 'boolean' };
const ENCODING: Check = { wanted: "an encoding's name, as a string", fits: isString };

function oneOf(values: readonly unknown[]): Check {
  return { wanted: `one of ${values.join(', ')}`, fits: (value) => values.includes(value) };
}

function listOf(items: string, fits: Check['fits']): Check {
  return { wanted: `an array of ${items}`, fits: (value) => Array.isArray(value) && Array.from(value).every(fits) };
}

export const CALL_CHECKS: Checks<CallOptions> = {
  signal: { wanted: 'an AbortSignal', fits: (value) => typeof Object(value).throwIfAborted === 'function' },
  onProgress: { wanted: 'a function', fits: (value) => typeof value === 'function' },
};

const FORMAT_CHECKS: Checks<FormatOptions> = {
  ...CALL_CHECKS,
  format: oneOf(CHOICES.format),
  separator: {
    wanted: 'one character, but no quote or line end',
    fits: (value) => isString(value) && /^[^"\r\n]$/.test(value),
  },
};

export const TEXT_CHECKS: Checks<TextOptions> = {
  ...FORMAT_CHECKS,
  columns: listOf('numbers from 1, or names', (column) => isWhole(column, 1) || (isString(column) && column !== '')),
  unescape: FLAG,
  guess: oneOf(CHOICES.guess),
  words: { wanted: 'a path, or an array of paths', fits: (value) => [value].flat().every(isString) },
  replace: listOf(
    '[old, new] pairs of strings',
    (pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isString),
  ),
  regex: FLAG,
  ignoreCase: FLAG,
  eol: oneOf(CHOICES.eol),
  normalize: oneOf(CHOICES.normalize),
  onInvalid: oneOf(CHOICES.onInvalid),
};

const READ_CHECKS: Checks<ReadOptions> = {
  ...FORMAT_CHECKS,
  from: ENCODING,
  recordLength: { wanted: 'a whole number from 1 up', fits: (value) => isWhole(value, 1) },
};

export const CONVERT_CHECKS: Checks<ConvertOptions> = {
  ...TEXT_CHECKS,
  ...READ_CHECKS,
  to: ENCODING,
  repair: FLAG,
  hex: FLAG,
  bom: FLAG,
  keepBom: FLAG,
  keepDeclaration: FLAG,
  onUnmappable: oneOf(CHOICES.onUnmappable),
  substitute: {
    wanted: "an object of strings, as in { ß: 'ss' }",
    fits: (value) => isRecord(value) && Object.values(value).every(isString),
  },
  recipe: { wanted: 'the path of a recipe', fits: isString },
  edit: listOf('{ start, end, hex }', (edit) => spansAtLeast(edit, 0) && isString(edit.hex)),
  englishHeader: FLAG,
  range: listOf('{ start, end }, the smaller first', (range) => spansAtLeast(range, 1)),
};

export const CONVERT_FILE_CHECKS: Checks<ConvertFileOptions> = {
  ...CONVERT_CHECKS,
  force: FLAG,
  dryRun: FLAG,
  inPlace: FLAG,
  backup: FLAG,
  verify: FLAG,
};

export const INSPECT_CHECKS: Checks<InspectOptions> = {
  ...READ_CHECKS,
  maxFindings: { wanted: 'a whole number', fits: (value) => isWhole(value) },
};

function describeValue(value: unknown): string {
  if (isString(value)) return value.length > 40 ? 'a string' : `the string ${quoted(value)}`;
  if (typeof value === 'function') return 'a function';
  return Object(value) === value ? `this ${Object(value).constructor?.name ?? 'object'}` : String(value);
}

export function wrongValue(what: string, wanted: string, value: unknown): UserError {
  return new UserError('usage', `${what} must be ${wanted}, not ${describeValue(value)}.`);
}

function unknownOption(name: string, known: string[]): UserError {
  const letters = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((other) => letters(other) === letters(name));
  const help = meant ? `Did you mean \`${meant}\`?` : `It takes ${known.sort().join(', ')}.`;
  return new UserError('usage', `This function has no option ${quoted(name)}. ${help}`);
}

/** An unknown option is an error, since a misspelt one would otherwise be passed over in silence. */
export function assertOptions<Options>(options: Options, checks: Checks<Options>): void {
  if (!isRecord(options)) throw wrongValue('The options', 'an object', options);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(checks, name)) throw unknownOption(name, Object.keys(checks));
    const { wanted, fits } = checks[name as keyof Options];
    if (!fits(value)) throw wrongValue(`\`${name}\``, wanted, value);
  }
}
