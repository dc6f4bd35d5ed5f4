// The double-byte sets that come from iconv-lite, and our corrections to them.
import { range } from '../../shared/1-text/range';
import recorded from './recorded.generated.json';
import { ANY_PAIR, EUC_CELLS, fromIconvLite, type Mapping, pairsOf } from './sources';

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
  const runs = recorded.gb2312Cells.map((run) => run.split('-').map((code) => Number.parseInt(code, 16)));
  return fromIconvLite(
    'gbk',
    runs.flatMap(([first, last]) => range(first, last)),
  );
}

/** The 94 × 94 sets are stored by their EUC codes. */
export const DOUBLE_BYTE_MAPPINGS: Record<string, () => Mapping> = {
  shiftJis,
  jisX0208: () => fromIconvLite('eucjp', EUC_CELLS),
  jisX0212: () => fromIconvLite('eucjp', EUC_CELLS, '8f'),
  gbk,
  gb2312,
  big5: () => fromIconvLite('big5hkscs', ANY_PAIR),
  windows950: () => fromIconvLite('cp950', ANY_PAIR),
  eucKr: () => fromIconvLite('cp949', ANY_PAIR),
};
