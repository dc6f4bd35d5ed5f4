// Which kinds of escape a plain text shows evidence of. `port=8080`, `LIKE '%def%'` and `C:\docs\300` are none.
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { ESCAPES, type Escape } from '../../4-steps/unescape/escape-names';
import { sampleAround } from '../../6-pipeline/general/samples';

/** Bytes that form a character of UTF-8, each spelled by `spell`. */
function utf8Sign(spell: (digits: string) => string): RegExp {
  const trail = spell('[89ab][0-9a-f]');
  return new RegExp(
    `${spell('(?:c[2-9a-f]|d[0-9a-f])')}${trail}|${spell('(?:e[0-9a-f]|f[0-4])')}${trail}${trail}`,
    'i',
  );
}

/** A kind that is not here is its own evidence: nothing else looks like it. */
const SIGNS: Partial<Record<Escape, RegExp[]>> = {
  hex: [/\\x[0-9a-f]{2}\\x[0-9a-f]{2}/i, /\\x(?<![A-Z]:\\\S{0,200})[0-9a-f]{2}/i],
  percent: [
    utf8Sign((digits) => `%${digits}`),
    /(?:%[89A-F][0-9A-F]){2}/,
    /%(?<=(?::\/\/|[?&]\w{1,30}=)[^\s'"]{0,200}%)[2-9A-F][0-9A-F]/i,
    /%(?<=[A-Za-z/]%)(?:2[0-9A-F]|3[A-F]|40|5[B-D]|[C-F][0-9A-F])(?!\w*%(?![0-9A-F]{2}))/,
    /%(?<!\d%)[C-F][0-9A-F][a-z]{2}/,
  ],
  'quoted-printable': [
    /encoding[:=] ?quoted-printable/i,
    /=(?:C[2-9A-F]|[DE][0-9A-F]|F[0-4])(?:=\r?\n)?=[89AB][0-9A-F]/,
    /(?:=[89A-F][0-9A-F]){3}/,
    /=(?<=[A-Za-z]=)(?:[C-F][0-9]|[EF][A-F])[a-z]{2}/,
    /=3D["']|=1B(?:\$|=24)/,
    /=\r?\n(?=\S)(?<=^(?=.*\w \w).{70,75}=\r?\n)/m,
  ],
  rtf: [/\\'(?:[89][0-9a-f]|[a-f]\d|[a-f]{2}\\')|\\u-?\d{1,5} ?\\'/i],
  octal: [/\\3[0-7]{2}\\2[0-7]{2}/, /\\(?<="[^"\n:\\]{0,200}\\)[23][0-7]{2}(?![\d\\])[^"\n\\]*["\\]/],
  'r-byte': [
    utf8Sign((digits) => `<${digits}>`),
    /<(?<=[A-Za-z]<)(?:[89][0-9a-f]|[a-f]\d|[ef][a-f])>|<(?:[c-f]\d|[ef][a-f])>[a-z]{2}|(?:<[c-f][0-9a-f]>){3}/,
  ],
};

const CHUNK = 1024 * 1024;
const OVERLAP = 512;

export function plausibleEscapes(text: string): Escape[] {
  if (text.startsWith('{\\rtf')) return ['rtf'];
  const outsideMimeWords = text.replace(/=\?[^?\s]+\?[Qq]\?[^?]*\?=/g, '');
  return ESCAPES.filter((kind) => SIGNS[kind]?.some((sign) => sign.test(outsideMimeWords)) ?? true);
}

/** Samples around the first sign of each kind that is not `known`. It reads the whole file if one never comes. */
export function evidenceRanges(source: ByteSource, known: readonly Escape[], check: () => void): ByteRange[] {
  let wanted = ESCAPES.filter((kind) => SIGNS[kind] && !known.includes(kind));
  const ranges: ByteRange[] = [];
  for (let start = 0; start < source.size && wanted.length > 0; start += CHUNK) {
    check();
    const text = Buffer.from(readRange(source, start, start + CHUNK + OVERLAP)).toString('latin1');
    wanted = wanted.filter((kind) => {
      const index = SIGNS[kind]?.map((sign) => text.search(sign)).find((found) => found >= 0);
      if (index !== undefined) ranges.push(sampleAround(start + index));
      return index === undefined;
    });
  }
  return ranges;
}
