import type { Format } from '../../3-syntax/format';

export const ESCAPE_NAMES = {
  hex: '\\xNN escapes',
  unicode: '\\uNNNN escapes',
  percent: '%NN escapes',
  html: 'HTML entities',
  'quoted-printable': 'quoted-printable',
  'mime-word': 'MIME words',
  rtf: "RTF \\'NN escapes",
  octal: '\\NNN escapes',
  'r-unicode': '<U+NNNN> escapes',
  'r-byte': '<nn> escapes',
  'quoted-jis': 'quoted-printable ISO-2022-JP',
};

export type Escape = keyof typeof ESCAPE_NAMES;

export const ESCAPES = Object.keys(ESCAPE_NAMES) as Escape[];

/** The escapes that a format's own readers decode. Undefined for plain text and tables, which may hold any. */
export function ownEscapes(format: Format | undefined): Escape[] | undefined {
  switch (format?.name) {
    case 'json':
    case 'properties':
      return ['unicode'];
    case 'xml':
    case 'html':
      return ['html'];
    case 'sql':
      return format.dialect === 'mysql' ? [] : ['hex', 'unicode', 'octal'];
    case 'vcard':
      return ['quoted-printable'];
    case 'mail':
      return ['quoted-printable', 'mime-word'];
    default:
      return undefined;
  }
}

export function areOwnEscapes(escapes: readonly Escape[], format: Format | undefined): boolean {
  return escapes.every((kind) => ownEscapes(format)?.includes(kind));
}
