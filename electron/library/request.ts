// The one place where options become a request, for the command line and the library alike.
// Messages name options as flags; failure.ts respells them for JavaScript callers.

import { UserError } from '../../shared/1-text/errors';
import { hexByte } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { isNarrowLabel } from '../../shared/2-codecs/base/narrow-sets';
import { encodeAll } from '../../shared/2-codecs/base/whole';
import { fontNamed } from '../../shared/2-codecs/fonts/font';
import { FORMAT_CHOICES } from '../../shared/3-syntax/format';
import { assertPattern, literalText, typedBytes } from '../../shared/4-steps/replace/pattern';
import { type ByteEdit, type Step, type Writing, writingOf } from '../../shared/5-recipe/recipe';
import { targetCodec } from '../../shared/6-pipeline/general/text-writer';
import type { FontScope } from '../../shared/8-planning/conversion/plan-font';
import type { FormatRequest } from '../../shared/8-planning/conversion/plan-format';
import type { ConversionRequest } from '../../shared/8-planning/conversion/plan-recipe';
import { loadWords } from '../engine/4-jobs/guess/load-words';
import { loadRecipe } from '../engine/4-jobs/recipes/load-recipe';
import type { ConvertFileOptions } from './api';
import { DROP_ALL, splitLabel } from './iconv-label';

/** `c` is iconv's `-c`, which only the command line has. */
type Options = ConvertFileOptions & { c?: boolean };
type Name = keyof Options;

export const CHOICES = {
  guess: ['sure', 'all'],
  format: FORMAT_CHOICES,
  eol: ['lf', 'crlf', 'cr'],
  normalize: ['NFC', 'NFD', 'NFKC'],
  onInvalid: ['fail', 'replace', 'escape', 'drop', 'keep'],
  onUnmappable: ['fail', 'replace', 'translit', 'escape', 'drop'],
} as const satisfies { [Key in Name]?: readonly Options[Key][] };

/** The first would do nothing without the second. */
const NEEDS: [Name, Name][] = [
  ['regex', 'replace'],
  ['hex', 'replace'],
  ['ignoreCase', 'replace'],
  ['englishHeader', 'columns'],
  ['backup', 'inPlace'],
  ['words', 'guess'],
];

const CONFLICTS: [Name, Name][] = [
  ['hex', 'regex'],
  ['hex', 'ignoreCase'],
  ['range', 'columns'],
  ['edit', 'recipe'],
  ['edit', 'inPlace'],
];

function refuse(message: string): never {
  throw new UserError('usage', message);
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function assertCombination(options: Options): void {
  if (options.keepBom && options.bom !== undefined) refuse('--keep-bom cannot be used with --bom or --no-bom.');
  for (const [name, other] of NEEDS)
    if (options[name] && !options[other]) refuse(`${flagOf(name)} goes with ${flagOf(other)}.`);
  for (const [name, other] of CONFLICTS)
    if (options[name] && options[other]) refuse(`${flagOf(name)} cannot be used with ${flagOf(other)}.`);
}

function replaceSteps({ replace = [], regex, hex, ignoreCase = false }: Options): Step[] {
  return replace.map(([source, replacement]) => {
    const pattern = { source, mode: regex ? 'regex' : hex ? 'hex' : 'text', ignoreCase } as const;
    assertPattern(pattern);
    if (hex) typedBytes(replacement);
    return { kind: 'replace', enabled: true, pattern, replacement };
  });
}

/** In the order of the file. */
function byteEditsFrom({ edit }: Options): ByteEdit[] | undefined {
  const edits = edit
    ?.map(({ start, end, hex }) => ({ start, end, hex: Array.from(typedBytes(hex), hexByte).join('') }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const overlapping = edits?.find(({ start }, index) => index > 0 && start < edits[index - 1].end);
  if (overlapping) refuse(`The --edit at offset ${overlapping.start} overlaps an earlier edit.`);
  return edits;
}

/** Undefined unless the input is said to be in a font. */
function fontScopeFrom({ from, columns, separator, englishHeader, range }: Options): FontScope | undefined {
  const named = columns ? '--columns' : range && '--range';
  if ((columns ?? range)?.length === 0) refuse(`${named} is empty.`);
  if (fontNamed(from)) return { columns: columns?.slice(), separator, englishHeader, ranges: range?.slice() };
  if (range || englishHeader)
    refuse(`${range ? '--range' : '--english-header'} goes with --from krutidev or --from shusha.`);
  return undefined;
}

const FIXES: Name[] = ['repair', 'guess', 'unescape', 'replace', 'recipe', 'normalize', 'onUnmappable', 'substitute'];

/** With a font, the columns say where the font is, and other fixes act everywhere. */
function formatRequestFrom(options: Options): FormatRequest {
  const { format, separator, columns, from } = options;
  const tableOption = columns ? '--columns' : separator && '--separator';
  if (tableOption && format !== undefined && format !== 'auto' && format !== 'csv') {
    refuse(`${tableOption} is for tables, and cannot be used with --format ${format}.`);
  }
  if (!columns || fontNamed(from)) return { format, separator };
  if (!FIXES.some((name) => options[name])) {
    refuse('--columns goes with a fix, such as --repair or --replace, or with --from krutidev or --from shusha.');
  }
  return { format, separator, columns: columns.slice() };
}

function substitutesFrom({ substitute = {} }: Options): [string, string][] {
  return Object.entries(substitute).map(([character, text]) => {
    if (/^(U\+[0-9A-F]{4,6}|.)$/isu.test(character)) return [literalText(character), literalText(text)];
    return refuse(`--substitute is for one character at a time, not “${printable(character)}”.`);
  });
}

function writingFrom(options: Options, saved?: Writing): Writing {
  const target = options.to === undefined ? undefined : resolveLabel(options.to);
  const encoding = target?.encoding.name ?? saved?.encoding ?? 'utf-8';
  const base = saved ?? writingOf(encoding);
  const substitutes = substitutesFrom(options);
  const writing: Writing = {
    encoding,
    bom: options.bom ?? target?.bom ?? (encoding === base.encoding && base.bom),
    eol: options.eol ?? base.eol,
    normalize: options.normalize ?? base.normalize,
    onInvalid: options.onInvalid ?? base.onInvalid,
    onUnmappable: options.onUnmappable ?? base.onUnmappable,
    substitutes: { ...base.substitutes, ...Object.fromEntries(substitutes) },
    updateDeclaration: base.updateDeclaration && !options.keepDeclaration,
    ...(base.everyDeclaration && { everyDeclaration: true }),
    ...((options.to === undefined ? base.narrow : isNarrowLabel(options.to, encoding)) && { narrow: true }),
  };
  const codec = targetCodec(writing);
  const unwritable = substitutes.find(([, text]) => encodeAll(codec, text) === undefined);
  if (unwritable) refuse(`${codec.title} cannot hold the substitute “${printable(unwritable[1])}” either.`);
  return writing;
}

/** Turns iconv's ways to allow losses into our own, which go first, and labels into those of the catalogue. */
function inOwnTerms(options: Options): Options {
  const target = options.to === undefined ? undefined : splitLabel(options.to);
  const losses = { ...(options.c && DROP_ALL), ...target?.losses };
  return {
    ...options,
    from: options.from && splitLabel(options.from).label,
    to: target?.label,
    onInvalid: options.onInvalid ?? losses.onInvalid,
    onUnmappable: options.onUnmappable ?? losses.onUnmappable,
  };
}

function bomChoiceFrom({ to, bom, keepBom, recipe }: Options): ConversionRequest['bomChoice'] {
  if (keepBom) return 'keep';
  if (bom !== undefined || recipe !== undefined) return undefined;
  if (to === undefined) return 'keep';
  return resolveLabel(to).bom === undefined ? 'unasked' : undefined;
}

/** Wrong usage is found here, before any input is touched. Options go before what a saved recipe says. */
export function requestFrom(typed: Options): ConversionRequest {
  const options = inOwnTerms(typed);
  const { from, recordLength, repair } = options;
  assertCombination(options);
  const saved = options.recipe === undefined ? undefined : loadRecipe(options.recipe);
  const keepEncoding = options.to === undefined && !saved;
  const source = from === undefined ? undefined : resolveLabel(from).encoding;
  if (keepEncoding && source?.decodeOnly)
    refuse(`${source.title} can be read but not written. Say which encoding to write, as in --to utf-8.`);
  return {
    from,
    recordLength,
    fontScope: fontScopeFrom(options),
    ...formatRequestFrom(options),
    saved,
    byteEdits: byteEditsFrom(options),
    repair,
    unescape: options.unescape,
    guess: options.guess && { which: options.guess, words: [options.words ?? []].flat().map(loadWords) },
    steps: replaceSteps(options),
    write: writingFrom(options, saved?.write),
    keepEncoding,
    bomChoice: bomChoiceFrom(options),
    verify: options.verify,
  };
}
