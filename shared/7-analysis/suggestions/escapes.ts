import { isUtf8 } from 'node:buffer';
import { memorySource } from '../../1-text/byte-source';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { getCodec } from '../../2-codecs/registry';
import { ESCAPE_NAMES, ESCAPES, type Escape } from '../../4-steps/unescape/escape-names';
import { escapeSearch } from '../../4-steps/unescape/finder';
import type { StepOf } from '../../5-recipe/recipe';
import { detect } from '../detect/detect';
import { cutMark } from '../search/hit';
import type { RepairSuggestion, Sample } from './suggestion';

const DEFAULT_LEGACY = 'windows-1252';
const MOST_SAMPLES = 3;
const SAMPLE_CONTEXT = 24;

/** `port=8080` is no escape, so quoted-printable needs a sign that nothing else leaves. */
const QUOTED_PRINTABLE_SIGNS = [
  /encoding[:=] ?quoted-printable/i,
  /=(?:C[2-9A-F]|[DE][0-9A-F]|F[0-4])(?:=\r?\n)?=[89AB][0-9A-F]/,
  /(?:=[89A-F][0-9A-F]){3}/,
  /[A-Za-z]=(?:[C-F][0-9]|[EF][A-F])[a-z]{2}/,
  /=3D["']/,
  /^(?=.*\w \w).{70,75}=\r?\n\S/m,
];

function isQuotedPrintable(text: string): boolean {
  const outsideMimeWords = text.replace(/=\?[^?\s]+\?[Qq]\?[^?]*\?=/g, '');
  return QUOTED_PRINTABLE_SIGNS.some((sign) => sign.test(outsideMimeWords));
}

function plausibleEscapes(text: string): Escape[] {
  if (text.startsWith('{\\rtf')) return ['rtf'];
  return ESCAPES.filter((kind) => kind !== 'quoted-printable' || isQuotedPrintable(text));
}

/** The encoding of escaped bytes that are not UTF-8: the declared one, or else the one that they read best in. */
async function legacyEncodingOf(text: string, escapes: readonly Escape[]): Promise<string> {
  const label = /\\ansicpg(\d+)|charset=(?:3D)?"?([\w-]+)/i.exec(text);
  const declared = label ? findEncoding(label[1] ?? label[2]) : undefined;
  if (declared?.family === 'single-byte' || declared?.family === 'multi-byte') return declared.name;
  const marks = [
    escapes.includes('hex') && '\\\\x',
    escapes.includes('percent') && '%',
    escapes.includes('quoted-printable') && '=',
    escapes.includes('rtf') && "\\\\'",
  ].filter(Boolean);
  if (marks.length === 0) return DEFAULT_LEGACY;
  const escapedByte = new RegExp(`(?:${marks.join('|')})([0-9a-f]{2})`, 'gi');
  const legacyLines = text
    .replace(/[^\0-\x7f]|=\r?\n/g, '')
    .split('\n')
    .map((line) => line.replace(escapedByte, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))))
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

/** The step for `--unescape`: every kind of escape that the text can hold. */
export async function unescapeStep(samples: readonly string[]): Promise<StepOf<'unescape'>> {
  const text = samples.join('\n');
  const escapes = plausibleEscapes(text);
  return { kind: 'unescape', enabled: true, escapes, legacyEncoding: await legacyEncodingOf(text, escapes) };
}

function sampleOf(text: string, { from, to, text: decoded }: TextEdit): Sample {
  const before = /[^\r\n\udc00-\udfff]*$/.exec(text.slice(Math.max(0, from - SAMPLE_CONTEXT), from))?.[0] ?? '';
  const after = /^[^\r\n\ud800-\udbff]*/.exec(text.slice(to, to + SAMPLE_CONTEXT))?.[0] ?? '';
  const lead = cutMark(text, from - before.length - 1) + before;
  const trail = after + cutMark(text, to + after.length);
  return { before: lead + text.slice(from, to) + trail, after: lead + decoded + trail };
}

/** One suggestion for each kind of escape in the text. None is sure: escapes are often meant to be there. */
export async function suggestUnescapes(samples: readonly string[]): Promise<RepairSuggestion[]> {
  const text = samples.join('\n');
  const { escapes, legacyEncoding } = await unescapeStep(samples);
  return escapes
    .map((kind): RepairSuggestion => {
      const { edits } = escapeSearch([kind], getCodec(legacyEncoding))(text);
      return {
        cause: `escape:${kind}`,
        explanation: `Written as ${ESCAPE_NAMES[kind]}`,
        step: { kind: 'unescape', enabled: true, escapes: [kind], legacyEncoding },
        sure: false,
        count: edits.length,
        samples: edits.slice(0, MOST_SAMPLES).map((edit) => sampleOf(text, edit)),
      };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}
