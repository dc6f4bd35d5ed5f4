import { once } from '../../1-text/once';
import { CodeBook, variants } from '../base/code-book';
import { unpackPairs } from '../base/packed-table';
import * as data from '../data/double-byte.generated';
import { addSingles, type LongerCodes, type MultiByteSet, type MultiByteTable, singlesWithLeads } from './multi-byte';

export const gb2312 = once(() => unpackPairs(data.gb2312));

/** Older tables of GB 2312 have these code points for the middle dot and the dash. */
export const gb2312Variants = variants('\u30fb\u00b7', '\u2015\u2014');

/** The private-use code points that stood for 18 two-byte codes until GB18030-2022. */
const FORMERLY = [
  ...'\ue78d\ue78e\ue78f\ue790\ue791\ue792\ue793\ue794\ue795\ue796\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864',
];
const gbVariants = variants(
  '\u30fb\u00b7',
  ...FORMERLY.map((former, index) => former + '︐︒︑︓︔︕︖︗︘︙龴龵龶龷龸龹龺龻'[index]),
);

// Four-byte codes are numbered in order by "pointers", and ranges of pointers map to ranges of code points.
const LAST_BMP_POINTER = 39419;
const FIRST_ASTRAL_POINTER = 189000;
const LAST_POINTER = 1237575;
/** The one four-byte code outside the ranges. */
const STRAY = { pointer: 7457, codePoint: 0xe7c7 };

/** Carries `value` from one side of the ranges to the other. */
function acrossRanges(value: number, from: number[], to: number[]): number {
  let low = 0;
  for (let high = from.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (from[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return to[low] + value - from[low];
}

function codePointAt(pointer: number): number | undefined {
  if ((pointer > LAST_BMP_POINTER && pointer < FIRST_ASTRAL_POINTER) || pointer > LAST_POINTER) return undefined;
  if (pointer === STRAY.pointer) return STRAY.codePoint;
  return acrossRanges(pointer, data.gb18030RangePointers, data.gb18030RangeCodePoints);
}

function fourByteCode(codePoint: number): number | undefined {
  const pointer =
    codePoint === STRAY.codePoint
      ? STRAY.pointer
      : acrossRanges(codePoint, data.gb18030RangeCodePoints, data.gb18030RangePointers);
  if (codePointAt(pointer) !== codePoint) return undefined;
  const digit = (unit: number, radix: number): number => Math.floor(pointer / unit) % radix;
  return 0x81308130 + digit(12600, 126) * 0x1000000 + digit(1260, 10) * 0x10000 + digit(10, 126) * 0x100 + digit(1, 10);
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

const FOUR_BYTE_CODES: LongerCodes = {
  opens: (_lead, second) => isDigit(second),
  scan(bytes, at, sink) {
    if (at + 3 > bytes.length) return 0;
    const third = bytes[at + 2];
    const thirdFits = third >= 0x81 && third <= 0xfe;
    if (thirdFits && at + 4 > bytes.length) return 0;
    if (!thirdFits || !isDigit(bytes[at + 3])) {
      sink.invalid(bytes, at, at + 1);
      return 1;
    }
    const pointer =
      (bytes[at] - 0x81) * 12600 + (bytes[at + 1] - 0x30) * 1260 + (third - 0x81) * 10 + bytes[at + 3] - 0x30;
    const codePoint = codePointAt(pointer);
    if (codePoint === undefined) sink.invalid(bytes, at, at + 4);
    else sink.codePoint(codePoint, at, at + 4);
    return 4;
  },
};

const gbTable = once((): MultiByteTable => {
  const singles = singlesWithLeads([0x81, 0xfe]);
  singles[0x80] = 0x20ac;
  return { singles, pairs: unpackPairs(data.gbk), longer: FOUR_BYTE_CODES };
});

export const GBK: MultiByteSet = {
  table: gbTable,
  book({ singles, pairs }) {
    const book = addSingles(new CodeBook(gbVariants), singles);
    book.addTable(pairs, 0x8140, 0xfefe);
    return book;
  },
};

export const GB18030: MultiByteSet = {
  table: gbTable,
  book({ singles, pairs }) {
    const book = new CodeBook(gbVariants, fourByteCode);
    // Pairs go first, so that the euro sign is A2 E3 and not 80.
    book.addTable(pairs, 0x8140, 0xfefe);
    return addSingles(book, singles);
  },
};

/** Of the characters that Big5 has twice, those for which the WHATWG Encoding Standard writes the later code. */
const LATER_BIG5_CODES = [0xf9f9, 0xf9e9, 0xf9eb, 0xf9ea, 0xa451, 0xa4ca];

export const BIG5: MultiByteSet = {
  table: () => ({ singles: singlesWithLeads([0x81, 0xfe]), pairs: unpackPairs(data.big5) }),
  book({ singles, pairs }) {
    const book = addSingles(new CodeBook(), singles);
    for (const code of LATER_BIG5_CODES) book.add(pairs[code], code);
    book.addTable(pairs, 0xa140, 0xfefe);
    book.addTable(pairs, 0x8140, 0xa0fe);
    return book.seal();
  },
};

export const WINDOWS_950: MultiByteSet = {
  table: () => ({ singles: singlesWithLeads([0x81, 0xfe]), pairs: unpackPairs(data.windows950) }),
  book({ singles, pairs }) {
    const book = addSingles(new CodeBook(), singles);
    for (const code of [0xa451, 0xa4ca]) book.add(pairs[code], code);
    book.addTable(pairs, 0xa140, 0xfefe);
    return book;
  },
};
