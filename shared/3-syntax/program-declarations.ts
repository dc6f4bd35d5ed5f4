// Declarations in dumps and source code. Each may stand anywhere in its file, and has names of its own for encodings.
import type { DeclarationRule } from './declaration-rule';

/** From `label:encoding` pairs. A label's first pair says what it means; an encoding's first, how it is named. */
function labels(pairs: string): Required<Pick<DeclarationRule, 'toName' | 'toLabel'>> {
  const all = pairs.split(/\s+/).map((pair) => pair.split(':'));
  return {
    toName: (label) => all.find(([known]) => known.toLowerCase() === label.toLowerCase())?.[1] ?? '',
    toLabel: ({ name }) => all.find(([, encoding]) => encoding === name)?.[0],
  };
}

const numbered = (prefix: string, pages: number[]): string =>
  pages.map((page) => `${prefix}${page}:${page < 874 ? 'ibm' : 'windows-'}${page}`).join(' ');

export const MYSQL_LABELS: ReturnType<typeof labels> = labels(`utf8mb4:utf-8 utf8:utf-8 utf8mb3:utf-8 ascii:us-ascii
  latin1:windows-1252 latin1:iso-8859-1 latin2:iso-8859-2 latin5:iso-8859-9 latin7:iso-8859-13 greek:iso-8859-7
  hebrew:iso-8859-8 koi8r:koi8-r koi8u:koi8-u cp932:shift_jis sjis:shift_jis eucjpms:euc-jp ujis:euc-jp euckr:euc-kr
  gbk:gbk gb2312:gbk gb18030:gb18030 big5:big5 tis620:windows-874 macroman:macintosh hp8:hp-roman8 keybcs2:kamenicky
  ${numbered('cp', [850, 852, 866, 1250, 1251, 1256, 1257])}`);

export const POSTGRES_LABELS: ReturnType<typeof labels> = labels(`UTF8:utf-8 UTF-8:utf-8 UNICODE:utf-8 UTF8:us-ascii
  LATIN1:iso-8859-1 LATIN2:iso-8859-2 LATIN3:iso-8859-3 LATIN4:iso-8859-4 LATIN5:iso-8859-9 LATIN6:iso-8859-10
  LATIN7:iso-8859-13 LATIN8:iso-8859-14 LATIN9:iso-8859-15 LATIN10:iso-8859-16 ISO_8859_5:iso-8859-5
  ISO_8859_6:iso-8859-6 ISO_8859_7:iso-8859-7 ISO_8859_8:iso-8859-8 KOI8R:koi8-r KOI8:koi8-r KOI8U:koi8-u
  SJIS:shift_jis EUC_JP:euc-jp UHC:euc-kr EUC_KR:euc-kr JOHAB:johab GBK:gbk EUC_CN:gbk GB18030:gb18030 BIG5:big5
  ${numbered('WIN', [866, 874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258])}`);

const LATEX_LABELS = labels(`utf8:utf-8 utf8x:utf-8 ascii:us-ascii latin1:iso-8859-1 latin2:iso-8859-2 latin3:iso-8859-3
  latin4:iso-8859-4 latin5:iso-8859-9 latin9:iso-8859-15 latin10:iso-8859-16 iso88595:iso-8859-5 iso-8859-7:iso-8859-7
  koi8-r:koi8-r koi8-u:koi8-u applemac:macintosh
  ${numbered('cp', [437, 850, 852, 855, 858, 865, 866, 1250, 1251, 1252, 1255, 1257])}
  ansinew:windows-1252 cp437de:ibm437`);

/** PostgreSQL and Firebird have this statement too, and name their sets in capitals. */
const NOT_MYSQL = `(?:'[A-Z]|WIN\\d)`;

export const DUMP_SYNTAXES: readonly DeclarationRule[] = [
  {
    name: 'client_encoding setting',
    pattern:
      /(?:\bSET\s{1,9}(?:SESSION )?client_encoding\s{0,9}(?:=|TO)\s{0,9}['"]?|\\encoding )(?!DEFAULT)([\w-]{1,20})/gi,
    ...POSTGRES_LABELS,
  },
  {
    name: 'SET NAMES statement',
    pattern: new RegExp(`\\bSET NAMES (?=${NOT_MYSQL})'?([A-Z][A-Z\\d_-]{1,20})`, 'g'),
    knownOnly: true,
    ...POSTGRES_LABELS,
  },
  {
    name: 'SET NAMES statement',
    pattern:
      /\bSET\s{1,9}(?:NAMES|CHARSET|CHARACTER SET|(?:SESSION |@@(?:SESSION\.)?)?character_set_client\s{0,9}=)\s{0,9}['"`]?(\w{1,20})/gi,
    knownOnly: true,
    ...MYSQL_LABELS,
  },
  {
    // MySQL rejects a collation that belongs to another set. Every set has a binary one.
    name: 'SET NAMES collation',
    pattern: /\bSET\s{1,9}NAMES\s{1,9}['"`]?\w{1,20}['"`]?\s{1,9}COLLATE\s{1,9}['"`]?(\w{1,40})/gi,
    knownOnly: true,
    toName: (label) => MYSQL_LABELS.toName(label.split('_')[0]),
    toLabel(target) {
      const set = MYSQL_LABELS.toLabel(target);
      return set && `${set}_${/^(?:utf8|latin[127]|cp(?:8|125))/.test(set) ? 'general_ci' : 'bin'}`;
    },
  },
];

// Prose that quotes such a line declares nothing, so the start must fit. Bytes beyond ASCII may be a BOM.
const isJsp = (head: string): boolean => /^[^\0-\x7f]{0,3}\s*</.test(head) && /<%[@=!\s-]|<jsp:/.test(head);
/** Such a file is read line by line, which is slow, so it must also show a command or nothing but comments. */
const isLatex = (head: string): boolean =>
  /^[^\0-\x7f]{0,3}\s*[%\\]/.test(head) && (/\\[A-Za-z]{3,}\s*[[{]/.test(head) || !/\n[ \t]*[^\s%]/.test(head));

export const SOURCE_SYNTAXES: readonly DeclarationRule[] = [
  {
    name: 'LaTeX inputenc option',
    // The last option is the one in force. A comment matches without a label.
    pattern:
      /\\%|%.*|\\(?:usepackage|RequirePackage|PassOptionsToPackage)\s*[[{](?:[\w -]+,)*\s*([\w-]+)(?=\s*[\]}]\s*\{(?:lua)?inputen[cx]\})/g,
    applies: isLatex,
    knownOnly: true,
    ...LATEX_LABELS,
  },
  {
    name: 'LaTeX \\inputencoding command',
    pattern: /\\%|%.*|\\inputencoding\s*\{([\w-]+)/g,
    applies: isLatex,
    knownOnly: true,
    ...LATEX_LABELS,
  },
  { name: 'JSP page directive', pattern: /\bpageEncoding\s*=\s*["']([\w.:-]+)/g, applies: isJsp, knownOnly: true },
  {
    // It names the file's encoding unless `pageEncoding` does. A response in UTF-8 beside that one holds any text.
    name: 'JSP page directive',
    pattern:
      /\bcontentType\s*=\s*["'][^"'\r\n]*?charset=(?!(?:UTF|utf)-8(?:.*pageEncoding|(?<=pageEncoding.*)))([\w.:-]+)/g,
    applies: isJsp,
    knownOnly: true,
  },
];
