// The list of encodings. To add a single-byte set, add its line here and run `npm run generate`.
import type { CodecFamily, EncodingInfo } from './codec';

type Traits = Partial<
  Pick<EncodingInfo, 'family' | 'asciiCompatible' | 'nelEndsLine' | 'decodeOnly' | 'undoesDamage' | 'bom'>
>;
/** Name, title, aliases. An alias `cpN` also answers to N, ibmN, windows-N and the like. */
type Row = [name: string, title: string, aliases: string, traits?: Traits];

const NOT_ASCII: Traits = { asciiCompatible: false };
const MULTI_BYTE: Traits = { family: 'multi-byte' };
const STATEFUL: Traits = { family: 'stateful', asciiCompatible: false };
/** What a byte means depends on the rest of its word. */
const FONT: Traits = { ...STATEFUL, decodeOnly: true };

/** An accent and its letter are bytes of their own. */
const ACCENTS_APART: Traits = { family: 'stateful' };
const UTF_8_BOM = [0xef, 0xbb, 0xbf];

function wide(family: CodecFamily, ...bom: number[]): Traits {
  return { family, bom, asciiCompatible: false };
}

function iso(part: number, aliases: string): Row {
  return [`iso-8859-${part}`, `ISO-8859-${part}`, `${aliases} cp${28590 + part}`];
}

function windows(page: number, aliases: string = ''): Row {
  return [`windows-${page}`, `Windows-${page}`, `cp${page} ${aliases}`];
}

function ibm(page: number, title: string, aliases: string = '', traits?: Traits): Row {
  const number = String(page).padStart(3, '0');
  return [`ibm${number}`, title.replace('#', number), `cp${number} ${aliases}`, traits];
}

function ebcdic(page: number, region: string, aliases?: string): Row {
  return ibm(page, `EBCDIC # (${region})`, aliases, { asciiCompatible: false, nelEndsLine: true });
}

function iso646(variant: string, region: string, aliases: string): Row {
  return [`iso646-${variant}`, `ISO 646 (${region})`, aliases, NOT_ASCII];
}

function damagedUtf16(order: string, bom: number[]): Row[] {
  const [name, title] = [`utf-16${order.toLowerCase()}`, `UTF-16${order}`];
  const traits = { ...STATEFUL, decodeOnly: true, undoesDamage: true };
  return [
    [`${name}-text-mode`, `${title} after a text-mode write`, '', { ...traits, bom }],
    [`${name}-byte-eol`, `${title} with 8-bit line ends`, '', { ...traits, bom }],
    [`${name}-resaved`, `${title} misread and saved as UTF-8`, '', traits],
  ];
}

const GROUPS: Record<string, Row[]> = {
  Unicode: [
    [
      'utf-8',
      'UTF-8',
      'utf-8-sig utf-8-bom cp65001 unicode-1-1-utf-8 unicode20utf8',
      { family: 'utf-8', bom: UTF_8_BOM },
    ],
    [
      'utf-16le',
      'UTF-16LE',
      'utf-16 ucs-2 ucs-2le unicode unicodefeff iso-10646-ucs-2 cp1200',
      wide('utf-16', 0xff, 0xfe),
    ],
    ['utf-16be', 'UTF-16BE', 'ucs-2be unicodefffe bigendianunicode cp1201', wide('utf-16', 0xfe, 0xff)],
    ['utf-32le', 'UTF-32LE', 'utf-32 ucs-4 ucs-4le cp12000', wide('utf-32', 0xff, 0xfe, 0, 0)],
    ['utf-32be', 'UTF-32BE', 'ucs-4be cp12001', wide('utf-32', 0, 0, 0xfe, 0xff)],
    ['utf-7', 'UTF-7', 'unicode-1-1-utf-7 cp65000', { ...STATEFUL, bom: [0x2b, 0x2f, 0x76] }],
    ['utf-7-imap', 'UTF-7 (IMAP)', 'imap-mailbox-name', STATEFUL],
    ['cesu-8', 'CESU-8', '', { family: 'cesu-8', bom: UTF_8_BOM }],
    ['mutf-8', 'Modified UTF-8 (Java)', 'modified-utf-8 java-utf-8', { family: 'cesu-8' }],
  ],
  'Western European': [
    windows(1252, 'ms-ansi'),
    iso(1, 'latin1 l1 iso-ir-100 cp819 binary'),
    iso(15, 'latin9 l9 iso-ir-203'),
    [
      'us-ascii',
      'ASCII',
      'ascii ansi_x3.4-1968 ansi_x3.4-1986 ansi_x3.4 iso646-us iso646-irv iso-ir-6 us ascii8bit cp367 cp20127',
    ],
    ['macintosh', 'Mac Roman', 'mac mac-roman cp10000'],
    ibm(437, 'DOS # (US)', 'pc8codepage437'),
    ibm(850, 'DOS # (Western)', 'pc850multilingual'),
    ibm(858, 'DOS # (Western, euro)'),
    ibm(860, 'DOS # (Portuguese)'),
    ibm(863, 'DOS # (Canadian French)'),
    iso(14, 'latin8 l8 iso-ir-199 celtic celtic8 iso-celtic'),
    ['hp-roman8', 'HP Roman-8', 'roman8 r8 cp1051'],
  ],
  'Central European': [
    windows(1250, 'ms-ee'),
    iso(2, 'latin2 l2 iso-ir-101'),
    iso(16, 'latin10 l10 iso-ir-226'),
    ibm(852, 'DOS # (Central European)', 'pcp852'),
    ['mazovia', 'Mazovia (Polish DOS)', 'cp667 cp790 cp620'],
    ['kamenicky', 'Kamenický (Czech and Slovak DOS)', 'keybcs2 cp895'],
    ['x-mac-ce', 'Mac Central European', 'mac-centeuro mac-centraleurope mac-latin2 cp10029'],
    ['x-mac-croatian', 'Mac Croatian', 'cp10082'],
    ['x-mac-romanian', 'Mac Romanian', 'mac-romania cp10010'],
  ],
  'Baltic and Nordic': [
    windows(1257, 'winbaltrim'),
    iso(13, 'latin7 l7 iso-ir-179'),
    iso(4, 'latin4 l4 iso-ir-110'),
    iso(10, 'latin6 l6 iso-ir-157'),
    ibm(775, 'DOS # (Baltic)', 'pc775baltic'),
    ibm(861, 'DOS # (Icelandic)'),
    ibm(865, 'DOS # (Nordic)'),
    ibm(922, 'IBM # (Estonian)'),
    ['x-mac-icelandic', 'Mac Icelandic', 'mac-iceland cp10079'],
  ],
  Turkish: [
    windows(1254, 'ms-turk'),
    iso(9, 'latin5 l5 iso-ir-148 turkish turkish8'),
    iso(3, 'latin3 l3 iso-ir-109'),
    ibm(857, 'DOS # (Turkish)'),
    ['x-mac-turkish', 'Mac Turkish', 'cp10081'],
  ],
  Cyrillic: [
    windows(1251, 'ms-cyrl'),
    ['koi8-r', 'KOI8-R', 'koi8 koi cp20866 cp878'],
    ['koi8-u', 'KOI8-U', 'cp21866 cp1168'],
    ibm(866, 'DOS # (Russian)'),
    iso(5, 'cyrillic isolatincyrillic iso-ir-144'),
    ['x-mac-cyrillic', 'Mac Cyrillic', 'x-mac-ukrainian mac-ukraine cp10007 cp10017'],
    ibm(855, 'DOS # (Cyrillic)'),
    ibm(808, 'DOS # (Russian, euro)'),
    ibm(1125, 'DOS # (Ukrainian)', 'ruscii'),
    ibm(1124, 'IBM # (Ukrainian)'),
    ['koi8-ru', 'KOI8-RU', ''],
    ['koi8-t', 'KOI8-T (Tajik)', ''],
    ['kz-1048', 'KZ-1048 (Kazakh)', 'rk1048 strk1048-2002'],
    ['ptcp154', 'PT154 (Kazakh)', 'pt154 cp154'],
    ['mik', 'MIK (Bulgarian)', ''],
  ],
  Greek: [
    windows(1253, 'ms-greek'),
    iso(7, 'greek greek8 isolatingreek iso-ir-126 ecma-118 elot_928 sun_eu_greek'),
    ibm(737, 'DOS # (Greek)'),
    ibm(869, 'DOS # (Modern Greek)', 'cp-gr'),
    ['x-mac-greek', 'Mac Greek', 'cp10006'],
  ],
  Hebrew: [
    windows(1255, 'ms-hebr'),
    iso(8, 'hebrew hebrew8 isolatinhebrew iso-ir-138 iso-8859-8-i iso-8859-8-e logical visual cp38598'),
    ibm(862, 'DOS # (Hebrew)', 'pc862latinhebrew'),
    ibm(856, 'IBM # (Hebrew)'),
  ],
  Arabic: [
    windows(1256, 'ms-arab'),
    iso(6, 'arabic arabic8 isolatinarabic iso-ir-127 ecma-114 asmo-708 iso-8859-6-i iso-8859-6-e cp708'),
    ibm(720, 'DOS # (Arabic)'),
    ibm(864, 'IBM # (Arabic)', '', NOT_ASCII),
    ibm(1046, 'IBM # (Arabic)'),
    ibm(1006, 'IBM # (Urdu)'),
  ],
  Japanese: [
    ['shift_jis', 'Shift_JIS', 'sjis cp932 windows-31j ms31j ms_kanji', MULTI_BYTE],
    ['euc-jp', 'EUC-JP', 'ujis eucpkdfmtjapanese cp51932 cp20932', MULTI_BYTE],
    ['iso-2022-jp', 'ISO-2022-JP', 'jis cp50220', STATEFUL],
    ['shift_jis-2004', 'Shift_JIS-2004', 'sjis-2004 shift_jisx0213', MULTI_BYTE],
    ['euc-jis-2004', 'EUC-JIS-2004', 'euc-jisx0213', MULTI_BYTE],
    ['iso-2022-jp-2', 'ISO-2022-JP-2', '', STATEFUL],
    ['iso-2022-jp-2004', 'ISO-2022-JP-2004', 'iso-2022-jp-3', STATEFUL],
    ['iso-2022-jp-ext', 'ISO-2022-JP-EXT', 'cp50221', STATEFUL],
    ['iso646-jp', 'ISO 646 (Japanese)', 'jis_c6220-1969-ro iso14jisc6220ro iso-ir-14 jp', NOT_ASCII],
  ],
  'Chinese, simplified': [
    ['gbk', 'GBK', 'gb2312 cp936 euc-cn chinese gb_2312-80 gb_2312-1980 iso58gb231280 iso-ir-58', MULTI_BYTE],
    ['gb18030', 'GB18030', 'cp54936', { ...MULTI_BYTE, bom: [0x84, 0x31, 0x95, 0x33] }],
    ['hz-gb-2312', 'HZ', 'hz cp52936', STATEFUL],
    ['iso646-cn', 'ISO 646 (Chinese)', 'gb_1988-80 iso-ir-57 cn', NOT_ASCII],
  ],
  'Chinese, traditional': [
    ['big5', 'Big5', 'big5-hkscs cn-big5 x-x-big5', MULTI_BYTE],
    ['windows-950', 'Windows-950 (Big5 without HKSCS)', 'cp950', MULTI_BYTE],
  ],
  Korean: [
    ['euc-kr', 'EUC-KR', 'cp949 uhc korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 iso-ir-149 cp51949', MULTI_BYTE],
    ['johab', 'Johab', 'cp1361', MULTI_BYTE],
    ['iso-2022-kr', 'ISO-2022-KR', 'cp50225', STATEFUL],
  ],
  'Thai and Lao': [
    windows(874),
    ['tis-620', 'TIS-620', 'iso-ir-166 tis620-0 tis620.2529-1 tis620.2533-0'],
    iso(11, 'thai thai8'),
    ibm(1161, 'IBM # (Thai, euro)'),
    ibm(1162, 'IBM # (Thai)'),
    ['x-mac-thai', 'Mac Thai', 'cp10021'],
    ibm(1133, 'IBM # (Lao)'),
  ],
  Vietnamese: [
    windows(1258),
    ['viscii', 'VISCII', '', NOT_ASCII],
    ['tcvn', 'TCVN 5712', 'tcvn5712 tcvn5712-1', NOT_ASCII],
    ['vni', 'VNI', 'vni-windows vni-win', ACCENTS_APART],
    ibm(1129, 'IBM # (Vietnamese)'),
    ibm(1163, 'IBM # (Vietnamese, euro)'),
  ],
  'Armenian and Georgian': [
    ['armscii-8', 'ArmSCII-8', ''],
    ['georgian-academy', 'Georgian Academy', ''],
    ['georgian-ps', 'Georgian PS', ''],
  ],
  'Hindi in a legacy font': [
    ['krutidev', 'Kruti Dev', 'kruti-dev-010 kruti', FONT],
    ['shusha', 'Shusha', '', FONT],
  ],
  'Damaged UTF-16': [...damagedUtf16('LE', [0xff, 0xfe]), ...damagedUtf16('BE', [0xfe, 0xff])],
  'Burmese in a legacy font': [['zawgyi', 'Zawgyi', 'zawgyi-one', { ...FONT, bom: UTF_8_BOM }]],
  'Mainframe (EBCDIC)': [
    ebcdic(37, 'US, Canada', 'ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-wt'),
    ebcdic(273, 'Germany, Austria', 'cp20273'),
    ebcdic(277, 'Denmark, Norway', 'ebcdic-cp-dk ebcdic-cp-no cp20277'),
    ebcdic(278, 'Finland, Sweden', 'ebcdic-cp-fi ebcdic-cp-se cp20278'),
    ebcdic(280, 'Italy', 'ebcdic-cp-it cp20280'),
    ebcdic(284, 'Spain, Latin America', 'ebcdic-cp-es cp20284'),
    ebcdic(285, 'UK', 'ebcdic-cp-gb cp20285'),
    ebcdic(297, 'France', 'ebcdic-cp-fr cp20297'),
    ebcdic(424, 'Hebrew', 'ebcdic-cp-he cp20424'),
    ebcdic(500, 'International', 'ebcdic-cp-be ebcdic-cp-ch'),
    ebcdic(871, 'Iceland', 'ebcdic-cp-is cp20871'),
    ebcdic(875, 'Greek'),
    ibm(930, 'EBCDIC # (Japanese, katakana)', 'cp5026', { ...STATEFUL, nelEndsLine: true }),
    ibm(939, 'EBCDIC # (Japanese, Latin)', 'cp5035', { ...STATEFUL, nelEndsLine: true }),
    ebcdic(1026, 'Turkish'),
    ebcdic(1047, 'Open Systems'),
    ebcdic(1140, 'US, Canada, euro'),
    ebcdic(1141, 'Germany, Austria, euro'),
    ebcdic(1142, 'Denmark, Norway, euro'),
    ebcdic(1143, 'Finland, Sweden, euro'),
    ebcdic(1144, 'Italy, euro'),
    ebcdic(1145, 'Spain, Latin America, euro'),
    ebcdic(1146, 'UK, euro'),
    ebcdic(1147, 'France, euro'),
    ebcdic(1148, 'International, euro'),
    ebcdic(1149, 'Iceland, euro'),
  ],
  'Libraries, broadcasting and telephones': [
    ['marc-8', 'MARC-8 (Latin sets)', '', { ...ACCENTS_APART, asciiCompatible: false }],
    ['ansel', 'ANSEL (GEDCOM)', 'ansi-z39.47 iso-ir-231', ACCENTS_APART],
    ['iso-6937', 'ISO 6937', 'iso-ir-156', ACCENTS_APART],
    ['gsm0338', 'GSM 03.38 (unpacked)', 'gsm gsm-7', STATEFUL],
  ],
  'National seven-bit sets': [
    ['din-66003', 'DIN 66003 (German)', 'iso646-de iso-ir-21 cp20106 cp1011', NOT_ASCII],
    iso646('se', 'Swedish, Finnish', 'iso646-fi sen_850200_b iso-ir-10'),
    iso646('se2', 'Swedish names', 'sen_850200_c iso-ir-11'),
    iso646('dk', 'Danish', 'ds_2089'),
    iso646('no', 'Norwegian', 'ns_4551-1 iso-ir-60'),
    iso646('no2', 'Norwegian, second version', 'ns_4551-2 iso-ir-61'),
    iso646('gb', 'British', 'iso646-uk bs_4730 iso-ir-4'),
    iso646('fr', 'French', 'nf_z_62-010 iso-ir-69'),
    iso646('fr1', 'French, 1973', 'nf_z_62-010_1973 iso-ir-25'),
    iso646('ca', 'Canadian', 'csa_z243.4-1985-1 iso-ir-121'),
    iso646('ca2', 'Canadian, second version', 'csa_z243.4-1985-2 iso-ir-122'),
    iso646('it', 'Italian', 'iso-ir-15'),
    iso646('es', 'Spanish', 'iso-ir-17'),
    iso646('es2', 'Spanish, IBM', 'iso-ir-85'),
    iso646('cu', 'Cuban', 'nc_nc00-10 iso-ir-151'),
    iso646('pt', 'Portuguese', 'iso-ir-16'),
    iso646('pt2', 'Portuguese, IBM', 'iso-ir-84'),
    iso646('hu', 'Hungarian', 'msz_7795.3 iso-ir-86'),
    iso646('yu', 'Yugoslav', 'yuscii jus_i.b1.002 iso-ir-141'),
    iso646('kr', 'Korean', 'ksc5636'),
  ],
  Other: [['x-user-defined', 'User-defined', '']],
};

export const ENCODINGS: readonly EncodingInfo[] = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([name, title, aliases, traits]) => ({
    name,
    title,
    group,
    aliases: aliases.split(' ').filter(Boolean),
    family: 'single-byte',
    asciiCompatible: true,
    nelEndsLine: false,
    decodeOnly: false,
    ...traits,
  })),
);
