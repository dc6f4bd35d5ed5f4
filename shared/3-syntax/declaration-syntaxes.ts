import type { EncodingInfo } from '../2-codecs/base/codec';
import type { DeclarationRule } from './declaration-rule';

const PYTHON_LABELS: Record<string, string> = {
  shift_jis: 'cp932',
  'euc-kr': 'cp949',
  'windows-874': 'cp874',
  macintosh: 'mac-roman',
};
const RTF_KEYWORDS: Record<string, string> = { pc: 'ibm437', pca: 'ibm850', mac: 'macintosh' };
const GEDCOM_SETS: Record<string, string> = {
  ANSI: 'windows-1252',
  'IBM WINDOWS': 'windows-1252',
  IBMPC: 'ibm437',
  ASCII: 'us-ascii',
};
const CODE_PAGES: Record<string, number> = {
  'utf-8': 65001,
  shift_jis: 932,
  gbk: 936,
  'euc-kr': 949,
  big5: 950,
  johab: 1361,
  macintosh: 10000,
  'us-ascii': 20127,
  'koi8-r': 20866,
  'koi8-u': 21866,
  'euc-jp': 51932,
  gb18030: 54936,
};

function codingLabel({ name }: EncodingInfo): string {
  return PYTHON_LABELS[name] ?? name.replace(/^x-/, '').replace(/^ibm/, 'cp');
}

function rtfKeyword({ name, asciiCompatible }: EncodingInfo): string | undefined {
  const iso = /^iso-8859-(\d+)$/.exec(name);
  const page = CODE_PAGES[name] ?? (iso ? 28590 + Number(iso[1]) : /^(?:windows-|ibm|cp)(\d+)$/.exec(name)?.[1]);
  return page && asciiCompatible ? `ansicpg${page}` : undefined;
}

function isRtf(head: string): boolean {
  return head.startsWith('{\\rtf');
}

/** Writers escape either every byte above 7F or none, so one unescaped character speaks for the rest of the file. */
function mayHoldRtfEscapes(head: string, whole: boolean): boolean {
  return /\\'[89a-f]/i.test(head) || !(whole || /[^\0-\x7f]/.test(head));
}

export const VCARD: DeclarationRule = {
  name: 'vCard CHARSET parameter',
  pattern: /^(?![^:\r\n]*(?:QUOTED-PRINTABLE|BASE64))[^:\r\n]*;CHARSET=([\w.-]+)/gim,
  applies: (head) => /^\s*BEGIN:V(?:CARD|CALENDAR|NOTE|MSG)/i.test(head),
};

export const GEDCOM: DeclarationRule = {
  name: 'GEDCOM CHAR line',
  pattern: /^[ \t]*1 CHAR ([\w-]+(?: WINDOWS)?)/gm,
  applies: (head) => /^[^\n0]{0,4}0 HEAD\b/.test(head),
  toName: (label) => GEDCOM_SETS[label.toUpperCase()] ?? label,
  toLabel: ({ name, family }) =>
    family === 'utf-16'
      ? 'UNICODE'
      : (Object.keys(GEDCOM_SETS).find((label) => GEDCOM_SETS[label] === name) ?? name.toUpperCase()),
};

/** Those that a recipe without `everyDeclaration` rewrites. */
export const BASIC_SYNTAXES: readonly DeclarationRule[] = [
  { name: 'XML declaration', pattern: /^\ufeff?\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/g },
  {
    name: 'HTML meta tag',
    pattern: /<!--[\s\S]*?(?:-->|$)|<meta\s[^<>]*?\bcharset\s*=\s*["']?\s*([\w.:-]+)/gi,
    applies: (head) => /^\s*</.test(head) || /^[ \t]*<head[\s>]/im.test(head),
  },
  { name: 'CSS @charset rule', pattern: /^\ufeff?@charset\s+["']([\w.:-]+)/g },
  {
    name: 'Emacs coding line',
    pattern: /^(?:.*\r?\n)??.*?-\*-.*?\bcoding:[ \t]*([\w-]+?)(?=(?:-unix|-dos|-mac)?[\s;]|-\*-)/g,
    knownOnly: true,
    toLabel: codingLabel,
  },
  {
    name: 'Python coding line',
    pattern: /^\ufeff?(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([\w.-]*\w)/g,
    knownOnly: true,
    toLabel: codingLabel,
  },
  {
    name: 'MIME Content-Type header',
    // The quote opens the header of a gettext catalogue.
    pattern: /^"?Content-Type:(?:.|\r?\n[ \t])*?\bcharset\s*=\s*"?([\w.:-]+)/gim,
    applies: (head) => /^\ufeff?(?:[\w-]+:|From |HTTP\/|--)/.test(head) || /^msgid ""/m.test(head),
    knownOnly: true,
    mustStay: (head) => /^Content-Transfer-Encoding:\s*(?:base64|quoted-printable)/im.test(head),
  },
  VCARD,
  {
    name: 'RTF code page',
    pattern: /\\(ansicpg\d+)/g,
    applies: isRtf,
    toName: (label) => label.slice('ansicpg'.length),
    toLabel: rtfKeyword,
    mustStay: mayHoldRtfEscapes,
  },
  {
    name: 'RTF character set',
    pattern: /^\{\\rtf1?\s*\\(pca|pc|mac)(?![a-z])/g,
    applies: (head) => isRtf(head) && !head.includes('\\ansicpg'),
    toName: (label) => RTF_KEYWORDS[label],
    toLabel: (target) => {
      const keyword = rtfKeyword(target);
      return keyword && `ansi\\${keyword}`;
    },
    mustStay: mayHoldRtfEscapes,
  },
];
