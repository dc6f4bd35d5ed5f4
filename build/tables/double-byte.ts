import { range } from '../../shared/1-text/range';
import { fromIconvLite, fromPython, type Mapping, pairsOf } from './sources';

const ANY_PAIR = pairsOf(range(0x81, 0xfe), range(0x31, 0xfe));
const EUC_CELLS = pairsOf(range(0xa1, 0xfe), range(0xa1, 0xfe));

/** GB18030-2022 moved these out of the Private Use Area, and the WHATWG Encoding Standard follows it. */
const GB18030_2022: [codes: number[], text: string][] = [
  [[...range(0xa6d9, 0xa6df), 0xa6ec, 0xa6ed, 0xa6f3], '︐︒︑︓︔︕︖︗︘︙'],
  [[0xfe59, 0xfe61, 0xfe66, 0xfe67, 0xfe6d, 0xfe7e, 0xfe90, 0xfea0], '龴龵龶龷龸龹龺龻'],
];

function gbk(): Mapping {
  const mapping = fromIconvLite('gb18030', ANY_PAIR);
  for (const [codes, text] of GB18030_2022) for (const [index, code] of codes.entries()) mapping.set(code, text[index]);
  return mapping;
}

function shiftJis(): Mapping {
  const mapping = fromIconvLite('shiftjis', pairsOf([...range(0x81, 0x9f), ...range(0xe0, 0xfc)], range(0x40, 0xfc)));
  // iconv-lite stops short of the end of the user-defined area.
  const userDefined = pairsOf(range(0xf0, 0xf9), [...range(0x40, 0x7e), ...range(0x80, 0xfc)]);
  for (const [index, code] of userDefined.entries()) mapping.set(code, String.fromCharCode(0xe000 + index));
  return mapping;
}

/** The cells of GB 2312, read as GBK reads them. */
function gb2312(): Mapping {
  return fromIconvLite('gbk', [...fromPython('gb2312', EUC_CELLS).keys()]);
}

function jisX0213Plane1(): Mapping {
  // The dash and the double parentheses as glibc has them.
  return fromPython('euc_jis_2004', EUC_CELLS).set(0xa1bd, '\u2014').set(0xa2d6, '\uff5f').set(0xa2d7, '\uff60');
}

function jisX0213Plane2(): Mapping {
  // Python fills the other rows with JIS X 0212.
  const leads = [1, 3, 4, 5, 8, 12, 13, 14, 15, ...range(78, 94)].map((row) => 0xa0 + row);
  return fromPython('euc_jis_2004', pairsOf(leads, range(0xa1, 0xfe)), '8f');
}

/** The 94 × 94 sets are stored by their EUC codes. */
export const DOUBLE_BYTE_MAPPINGS: Record<string, () => Mapping> = {
  shiftJis,
  jisX0208: () => fromIconvLite('eucjp', EUC_CELLS),
  jisX0212: () => fromIconvLite('eucjp', EUC_CELLS, '8f'),
  jisX0213Plane1,
  jisX0213Plane2,
  gbk,
  gb2312,
  big5: () => fromIconvLite('big5hkscs', ANY_PAIR),
  windows950: () => fromIconvLite('cp950', ANY_PAIR),
  eucKr: () => fromIconvLite('cp949', ANY_PAIR),
  johab: () => fromPython('johab', ANY_PAIR),
};
