export const ESCAPE_NAMES = {
  hex: '\\xNN escapes',
  unicode: '\\uNNNN escapes',
  percent: '%NN escapes',
  html: 'HTML entities',
  'quoted-printable': 'quoted-printable',
  'mime-word': 'MIME words',
  rtf: "RTF \\'NN escapes",
};

export type Escape = keyof typeof ESCAPE_NAMES;

export const ESCAPES = Object.keys(ESCAPE_NAMES) as Escape[];
