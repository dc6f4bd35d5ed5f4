import { isUtf8 } from 'node:buffer';
import { type ByteSource, memorySource } from '../../1-text/byte-source';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { NO_TEXT } from '../../1-text/mapped-text';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { FORMAT_TITLES, type Format } from '../../3-syntax/format';
import { areOwnEscapes, ESCAPE_NAMES, type Escape, ownEscapes } from '../../4-steps/unescape/escape-names';
import { unescapeFinder } from '../../4-steps/unescape/finder';
import type { Recipe, StepOf } from '../../5-recipe/recipe';
import { sampleRanges, sampleText } from '../../6-pipeline/general/samples';
import { detect } from '../detect/detect';
import { cutMark } from '../search/hit';
import { evidenceRanges, plausibleEscapes } from './escape-evidence';
import type { RepairSuggestion, Sample } from './suggestion';

const DEFAULT_LEGACY = 'windows-1252';
const MOST_SAMPLES = 3;
const SAMPLE_CONTEXT = 24;

/** Each kind's escape of one byte, with its digits as the group. */
const ESCAPED_BYTES: Partial<Record<Escape, RegExp>> = {
  hex: /\\x([0-9a-f]{2})/gi,
  percent: /%([0-9a-f]{2})/gi,
  'quoted-printable': /=([0-9a-f]{2})/gi,
  rtf: /\\'([0-9a-f]{2})/gi,
  octal: /\\([23][0-7]{2})/g,
  'r-byte': /<([89a-f][0-9a-f])>/g,
};

function withBytes(text: string, kind: Escape): string {
  const pattern = ESCAPED_BYTES[kind];
  const byteOf = (_: string, digits: string): string =>
    String.fromCharCode(Number.parseInt(digits, kind === 'octal' ? 8 : 16));
  return pattern ? text.replace(pattern, byteOf) : text;
}

/** The encoding of escaped bytes that are not UTF-8: the declared one, or else the one that they read best in. */
async function legacyEncodingOf(text: string, escapes: readonly Escape[]): Promise<string> {
  const label = /\\ansicpg(\d+)|charset=(?:3D)?"?([\w-]+)/i.exec(text);
  const declared = label ? findEncoding(label[1] ?? label[2]) : undefined;
  if (declared?.family === 'single-byte' || declared?.family === 'multi-byte') return declared.name;
  if (!escapes.some((kind) => kind in ESCAPED_BYTES)) return DEFAULT_LEGACY;
  const legacyLines = escapes
    .reduce(withBytes, text.replace(/[^\0-\x7f]|=\r?\n/g, ''))
    .split('\n')
    .map((line) => Buffer.from(`${line}\n`, 'latin1'))
    .filter((bytes) => !isUtf8(bytes));
  if (legacyLines.length === 0) return DEFAULT_LEGACY;
  const { candidates } = await detect(memorySource(Buffer.concat(legacyLines)), { thorough: false });
  const isLegacy = ({ encoding }: { encoding: string }): boolean => {
    const info = findEncoding(encoding);
    return info?.asciiCompatible === true && (info.family === 'single-byte' || info.family === 'multi-byte');
  };
  return candidates.find(isLegacy)?.encoding ?? DEFAULT_LEGACY;
}

/** A format's own escapes, or else those that the text shows evidence of. Undefined if the format has none. */
export async function unescapeStep(
  samples: readonly string[],
  format?: Format,
): Promise<StepOf<'unescape'> | undefined> {
  const text = samples.join('\n');
  const escapes = ownEscapes(format) ?? plausibleEscapes(text);
  if (escapes.length === 0) return undefined;
  return { kind: 'unescape', enabled: true, escapes, legacyEncoding: await legacyEncodingOf(text, escapes) };
}

export interface UnescapePlan {
  steps: StepOf<'unescape'>[];
  /** Says that the escapes in sight are all of kinds that the format does not have. */
  warning?: string;
}

/** What `--unescape` does to a file. Evidence counts wherever it stands. */
export async function planUnescape(source: ByteSource, recipe: Recipe, check: () => void): Promise<UnescapePlan> {
  const { format } = recipe;
  const samples = sampleText(source, recipe);
  if (!ownEscapes(format) && sampleRanges(source).length > 1) {
    samples.push(...sampleText(source, recipe, evidenceRanges(source, plausibleEscapes(samples.join('\n')), check)));
  }
  const step = await unescapeStep(samples, format);
  const steps = step ? [step] : [];
  if (!format || !ownEscapes(format) || (await suggestUnescapes(samples, format)).length > 0) return { steps };
  const foreign = (await suggestUnescapes(samples)).flatMap((found) =>
    found.step.kind === 'unescape' ? found.step.escapes : [],
  );
  const kind = foreign.find((found) => !areOwnEscapes([found], format));
  const warning =
    kind &&
    `Left its ${ESCAPE_NAMES[kind]}, which ${FORMAT_TITLES[format.name]} does not decode. To decode them regardless, read it as plain text (--format text).`;
  return { steps, warning };
}

function sampleOf(text: string, { from, to, text: decoded }: TextEdit): Sample {
  const before = /[^\r\n\udc00-\udfff]*$/.exec(text.slice(Math.max(0, from - SAMPLE_CONTEXT), from))?.[0] ?? '';
  const after = /^[^\r\n\ud800-\udbff]*/.exec(text.slice(to, to + SAMPLE_CONTEXT))?.[0] ?? '';
  const lead = cutMark(text, from - before.length - 1) + before;
  const trail = after + cutMark(text, to + after.length);
  return { before: lead + text.slice(from, to) + trail, after: lead + decoded + trail };
}

/** One suggestion for each kind of escape in the text. None is sure: escapes are often meant to be there. */
export async function suggestUnescapes(samples: readonly string[], format?: Format): Promise<RepairSuggestion[]> {
  const text = samples.join('\n');
  const { escapes = [], legacyEncoding = DEFAULT_LEGACY } = (await unescapeStep(samples, format)) ?? {};
  const whole = { ...NO_TEXT, text, starts: Float64Array.of(0) };
  // Decoding ISO-2022-JP's shifts without the text between them would leave neither readable.
  const isShifted = !ownEscapes(format) && /=1B(?:\$|=24)/.test(text);
  const withShifts = (kind: Escape): Escape[] =>
    isShifted && kind === 'quoted-jis' ? [kind, 'quoted-printable'] : [kind];
  return escapes
    .filter((kind) => !isShifted || kind !== 'quoted-printable')
    .map((kind): RepairSuggestion => {
      const step = { kind: 'unescape' as const, enabled: true, escapes: withShifts(kind), legacyEncoding };
      const { edits } = unescapeFinder(step, { format }).find(whole, true);
      return {
        cause: `escape:${kind}`,
        explanation: `Written as ${ESCAPE_NAMES[kind]}`,
        step,
        sure: false,
        count: edits.length,
        samples: edits.slice(0, MOST_SAMPLES).map((edit) => sampleOf(text, edit)),
      };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}
