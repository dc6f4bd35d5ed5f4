/** How the UTF-8 bytes of U+FFFD look in other encodings. In double-byte sets it takes two of them to come out even. */
export const GARBLED_REPLACEMENTS: readonly (readonly [looks: string, readAs: string])[] = [
  ['ï¿½', 'Windows-1252'],
  ['Ã¯Â¿Â½', 'Windows-1252, twice'],
  ['ďż˝', 'Windows-1250'],
  ['пїЅ', 'Windows-1251'],
  ['οΏ½', 'Windows-1253'],
  ['ן¿½', 'Windows-1255'],
  ['ï؟½', 'Windows-1256'],
  ['ļæ½', 'Windows-1257'],
  ['∩┐╜', 'IBM 437'],
  ['´┐¢', 'IBM 850'],
  ['я┐╜', 'IBM 866'],
  ['О©╫', 'KOI8-R'],
  ['ÔøΩ', 'Mac Roman'],
  ['锟斤拷', 'GBK'],
  ['嚙踝蕭', 'Big5'],
  ['占쏙옙', 'EUC-KR'],
];
