// What other programs call the encodings, where no rule of spelling leads to the catalogue's names.

/** From MySQL, PostgreSQL, Oracle and PowerShell. */
export const DIALECT_LABELS: Record<string, string> = {
  'utf-8': 'utf8mb4 utf8mb3 al32utf8',
  'utf-32be': 'bigendianutf32',
  'windows-1252': 'we8mswin1252',
  'iso-8859-1': 'we8iso8859p1',
  'euc-jp': 'eucjpms',
  'hp-roman8': 'hp8',
};

/** Only Windows can say which code page these are. */
export const SYSTEM_LABEL_HELP: Partial<Record<string, string>> = {
  ansi: 'ANSI is the code page of the Windows system that the file is from or for. Name it: windows-1252 (Western Europe, the Americas), windows-1250 (Central Europe), windows-1251 (Cyrillic), cp932 (Japanese), gbk or cp950 (Chinese), cp949 (Korean).',
  oem: 'OEM is the console code page of the Windows system that the file is from or for. Name it: cp437 (United States), cp850 (Western Europe), cp852 (Central Europe), cp866 (Cyrillic).',
};

/** As in `utf8NoBOM`, `UTF-8 with BOM` and `UTF-16 LE BOM`. */
const BOM_SUFFIX = /^(.+?)[\s_-]*(?:(no|without)|with)?[\s_-]*(?:bom|sig)$/i;

/** A label without what it says of the byte order mark, and what that is. */
export function splitBomSuffix(label: string): { stem: string; bom?: boolean } {
  const [, stem, denied] = BOM_SUFFIX.exec(label) ?? [];
  return stem === undefined ? { stem: label } : { stem, bom: denied === undefined };
}
