// The options that convert and merge share, and the request that they add up to.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { encodeAll } from '../../shared/2-codecs/base/whole';
import { assertPattern, literalText, typedBytes } from '../../shared/4-steps/replace/pattern';
import { type Eol, type Recipe, type Step, type Writing, writingOf } from '../../shared/5-recipe/recipe';
import { targetCodec } from '../../shared/6-pipeline/general/text-writer';
import type { ConversionRequest } from '../../shared/8-planning/conversion/plan-recipe';
import { addFontOptions, type FontOptions, fontScopeFrom } from './font-options';
import { collect, positiveInteger } from './options';

export interface ConversionOptions extends FontOptions {
  from?: string;
  to?: string;
  recordLength?: number;
  repair?: boolean;
  unescape?: boolean;
  replace?: string[];
  regex?: boolean;
  hex?: boolean;
  ignoreCase?: boolean;
  bom?: boolean;
  eol?: Eol;
  normalize?: Writing['normalize'];
  keepDeclaration?: boolean;
  onInvalid?: Writing['onInvalid'];
  onUnmappable?: Writing['onUnmappable'];
  substitute?: string[];
}

/** No argument can hold it. */
const PAIR_SEPARATOR = '\0';

/** The parser gives an option one value, so `--replace OLD NEW` is made into one first. */
export function joinReplacePairs(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === '--') return [...joined, ...args.slice(at)];
    if (args[at] === '--replace' && at + 2 < args.length)
      joined.push(`--replace=${args[++at]}${PAIR_SEPARATOR}${args[++at]}`);
    else joined.push(args[at]);
  }
  return joined;
}

/** Like `choices`, but in any case. */
function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, `${description}: ${values.join(', ')}`).argParser((typed) => {
    const value = values.find((known) => known.toLowerCase() === typed.toLowerCase());
    if (value === undefined) throw new InvalidArgumentError(`Choose one of ${values.join(', ')}.`);
    return value;
  });
}

export function addConversionOptions(command: Command): Command {
  command
    .optionsGroup('Reading:')
    .option('-f, --from <encoding>', 'what the input is in (default: detected, per file)')
    .option('--record-length <bytes>', 'break fixed-length records into lines', positiveInteger);
  return addFontOptions(command)
    .optionsGroup('Fixing:')
    .option('--repair', 'apply the repairs that are sure: mojibake, mixed encodings, C1 controls, BOMs inside the text')
    .option('--unescape', "decode \\xNN, \\uNNNN, %NN, HTML entities, quoted-printable, MIME words and RTF \\'NN first")
    .option('--replace <old new>', 'replace text, or a code point such as U+00A0; repeatable', collect)
    .option('--regex', 'take each old text as a regular expression; $1 in the new text is its first group')
    .addOption(
      new Option('--hex', 'take each old and new text as bytes, as in "C2 A0"').conflicts(['regex', 'ignoreCase']),
    )
    .option('--ignore-case', 'match the old text in any case')
    .optionsGroup('Writing:')
    .option('-t, --to <encoding>', 'what to write: a name, an alias or a code page number')
    .option('--bom', 'start with a byte order mark')
    .option('--no-bom', 'write no byte order mark (default, except for utf-16, utf-32 and utf-8-sig)')
    .addOption(choice('--eol <ending>', 'change every line ending', ['lf', 'crlf', 'cr']))
    .addOption(choice('--normalize <form>', 'apply a Unicode normalisation form', ['NFC', 'NFD', 'NFKC']))
    .option('--keep-declaration', 'leave a declaration such as <meta charset> naming the old encoding')
    .optionsGroup('Losses (the default is to refuse, and say where):')
    .addOption(
      choice('--on-invalid <action>', 'for bytes that are invalid in the input', ['fail', 'replace', 'escape', 'drop']),
    )
    .addOption(
      choice('--on-unmappable <action>', 'for characters that the target lacks', [
        'fail',
        'replace',
        'translit',
        'escape',
        'drop',
      ]),
    )
    .option(
      '--substitute <char=text>',
      'what to write for one such character, as in ß=ss or U+20AC=EUR; repeatable',
      collect,
    );
}

function replaceStep(pair: string, { regex, hex, ignoreCase = false }: ConversionOptions): Step {
  const [source, replacement] = pair.split(PAIR_SEPARATOR);
  if (replacement === undefined)
    throw new UserError('usage', '--replace takes two arguments: the old text and the new.');
  const pattern = { source, mode: regex ? 'regex' : hex ? 'hex' : 'text', ignoreCase } as const;
  assertPattern(pattern);
  if (hex) typedBytes(replacement);
  return { kind: 'replace', enabled: true, pattern, replacement };
}

function parseSubstitute(typed: string): [string, string] {
  const [, character, text] = /^(U\+[0-9A-F]{4,6}|.)=(.*)$/isu.exec(typed) ?? [];
  if (character !== undefined) return [literalText(character), literalText(text)];
  throw new UserError('usage', `--substitute takes one character, "=" and its stand-in, not “${printable(typed)}”.`);
}

function writingFrom(options: ConversionOptions, saved?: Writing): Writing {
  const target = options.to === undefined ? undefined : resolveLabel(options.to);
  const encoding = target?.encoding.name ?? saved?.encoding;
  if (encoding === undefined) throw new UserError('usage', 'Say which encoding to write, as in --to utf-8.');
  const base = saved ?? writingOf(encoding);
  const substitutes = (options.substitute ?? []).map(parseSubstitute);
  const writing: Writing = {
    encoding,
    bom: options.bom ?? target?.bom ?? (encoding === base.encoding && base.bom),
    eol: options.eol ?? base.eol,
    normalize: options.normalize ?? base.normalize,
    onInvalid: options.onInvalid ?? base.onInvalid,
    onUnmappable: options.onUnmappable ?? base.onUnmappable,
    substitutes: { ...base.substitutes, ...Object.fromEntries(substitutes) },
    updateDeclaration: base.updateDeclaration && !options.keepDeclaration,
  };
  const codec = targetCodec(writing);
  const unwritable = substitutes.find(([, text]) => encodeAll(codec, text) === undefined);
  if (unwritable)
    throw new UserError('usage', `${codec.title} cannot hold the substitute “${printable(unwritable[1])}” either.`);
  return writing;
}

/** Wrong usage is found here, before any file is touched. Options go before what a saved recipe says. */
export function requestFrom(options: ConversionOptions, saved?: Recipe): ConversionRequest {
  const { from, recordLength, repair, replace = [] } = options;
  if (from !== undefined) resolveLabel(from);
  const modifier = (options.regex && '--regex') || (options.hex && '--hex') || (options.ignoreCase && '--ignore-case');
  if (modifier && replace.length === 0) throw new UserError('usage', `${modifier} goes with --replace.`);
  const steps = replace.map((pair) => replaceStep(pair, options));
  return {
    from,
    recordLength,
    fontScope: fontScopeFrom(from, options),
    saved,
    repair,
    unescape: options.unescape,
    steps,
    write: writingFrom(options, saved?.write),
  };
}
