import { once } from '../../1-text/once';
import { range } from '../../1-text/range';
import { CodeBook, variants } from '../base/code-book';
import { unpackPairs } from '../base/packed-table';
import * as data from '../data/double-byte.generated';
import { addSingles, type LongerCodes, type MultiByteSet, rejectCode, singlesWithLeads } from './multi-byte';

export const jisX0208 = once(() => unpackPairs(data.jisX0208));
export const jisX0212 = once(() => unpackPairs(data.jisX0212));
export const jisX0213Plane1 = once(() => unpackPairs(data.jisX0213Plane1));
export const jisX0213Plane2 = once(() => unpackPairs(data.jisX0213Plane2));

/** Cells that JIS and Microsoft map to different code points. Text from either side must find its cell. */
const TWINS = ['\u301c\uff5e', '\u2212\uff0d', '\u2016\u2225', '\u2014\u2015', '¢\uffe0', '£\uffe1', '¬\uffe2'];
export const japaneseVariants = variants(...TWINS, ...TWINS.map((pair) => pair[1] + pair[0]), '¥\\', '\u203e~');

const HALF_WIDTH_KATAKANA = range(0xff61, 0xff9f);
const THIRD_PLANE = 0x8f;

function shiftJisSingles(): Uint16Array {
  const singles = singlesWithLeads([0x81, 0x9f], [0xe0, 0xfc]);
  singles.set(HALF_WIDTH_KATAKANA, 0xa1);
  return singles;
}

export const SHIFT_JIS: MultiByteSet = {
  table() {
    const singles = shiftJisSingles();
    singles[0x80] = 0x80;
    return { singles, pairs: unpackPairs(data.shiftJis) };
  },
  book({ singles, pairs }) {
    const book = addSingles(new CodeBook(japaneseVariants), singles);
    // The rows ED and EE repeat IBM's rows FA to FC, which Windows prefers.
    book.addTable(pairs, 0x8140, 0xecff);
    book.addTable(pairs, 0xf040, 0xfcff);
    return book;
  },
};

/** The rows of plane 2 in the order in which Shift_JIS-2004 puts them after the 94 rows of plane 1. */
const PLANE_2_ROWS = [1, 8, 3, 4, 5, 12, 13, 14, 15, ...range(78, 94)];

export const SHIFT_JIS_2004: MultiByteSet = {
  table() {
    const pairs = new Uint32Array(0x10000);
    for (let slot = 0; slot < 94 + PLANE_2_ROWS.length; slot++) {
      const [plane, row] = slot < 94 ? [jisX0213Plane1(), slot + 1] : [jisX0213Plane2(), PLANE_2_ROWS[slot - 94]];
      const lead = (slot >> 1) + (slot < 62 ? 0x81 : 0xc1);
      for (let cell = 0; cell < 94; cell++) {
        const trail = cell + (slot % 2 === 1 ? 0x9f : cell < 63 ? 0x40 : 0x41);
        pairs[(lead << 8) | trail] = plane[((0xa0 + row) << 8) | (0xa1 + cell)];
      }
    }
    return { singles: shiftJisSingles(), pairs };
  },
  book({ singles, pairs }) {
    const book = addSingles(new CodeBook(japaneseVariants), singles);
    book.addTable(pairs, 0x8140, 0xfcff);
    return book.seal();
  },
};

function threeByteCodes(plane: () => Uint32Array): LongerCodes {
  return {
    opens: (lead, second) => lead === THIRD_PLANE && second >= 0xa1 && second <= 0xfe,
    scan(bytes, at, sink) {
      if (at + 3 > bytes.length) return 0;
      const units = plane()[(bytes[at + 1] << 8) | bytes[at + 2]];
      if (units === 0) return rejectCode(bytes, at, 3, sink);
      sink.packed(units, at, at + 3);
      return 3;
    },
  };
}

function eucSet(twoByte: () => Uint32Array, threeByte: () => Uint32Array): MultiByteSet {
  return {
    table() {
      const pairs = twoByte().slice();
      pairs.set(HALF_WIDTH_KATAKANA, 0x8ea1);
      return { singles: singlesWithLeads([0x8e, 0x8f], [0xa1, 0xfe]), pairs, longer: threeByteCodes(threeByte) };
    },
    book({ singles, pairs }) {
      const book = addSingles(new CodeBook(japaneseVariants), singles);
      book.addTable(pairs, 0x8ea1, 0xfefe);
      book.addTable(threeByte(), 0xa1a1, 0xfefe, THIRD_PLANE << 16);
      return book.seal();
    },
  };
}

export const EUC_JP = eucSet(jisX0208, jisX0212);
export const EUC_JIS_2004 = eucSet(jisX0213Plane1, jisX0213Plane2);
