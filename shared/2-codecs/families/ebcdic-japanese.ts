// Code pages 930 and 939 shift between a single-byte EBCDIC set and IBM's two-byte Japanese set.

import { once } from '../../1-text/once';
import { BookEncoder, CodeBook, variants } from '../base/code-book';
import { unpackPairs } from '../base/packed-table';
import type { Implementation, Scanner } from '../base/scanner';
import { ibm930Singles, ibm939Singles, ibmKanji } from '../data/double-byte.generated';

const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const FIRST_GRAPHIC = 0x40;
const SINGLE_MODE = 0;
const PAIR_MODE = 1;

const pairs = once(() => unpackPairs(ibmKanji));
/** Text from Windows has the first of each. */
const WINDOWS_FORMS = variants('\uff0d\u2212', '\uff5e\u301c', '\u2225\u2016', '\u2015\u2014', '\uffe4\xa6');

function scannerOf(singles: Uint32Array): Scanner {
  const cells = pairs();
  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const byte = bytes[at];
        // Any control ends a run of pairs, so that a lost shift garbles no more than its line.
        if (byte < FIRST_GRAPHIC) sink.state = byte === SHIFT_OUT ? PAIR_MODE : SINGLE_MODE;
        if (byte === SHIFT_OUT || byte === SHIFT_IN) {
          at++;
          continue;
        }
        if (sink.state === PAIR_MODE && at + 1 === bytes.length && !final) break;
        const isPair = sink.state === PAIR_MODE && bytes[at + 1] >= FIRST_GRAPHIC;
        const units = isPair ? cells[(byte << 8) | bytes[at + 1]] : sink.state === PAIR_MODE ? 0 : singles[byte];
        const end = at + (isPair ? 2 : 1);
        if (units === 0 && byte !== 0) sink.invalid(bytes, at, end);
        else sink.packed(units, at, end);
        at = end;
      }
      return at;
    },
    anchor(bytes) {
      const index = bytes.findLastIndex((byte) => byte < FIRST_GRAPHIC);
      return index < 0 ? undefined : { offset: index + 1, state: bytes[index] === SHIFT_OUT ? PAIR_MODE : SINGLE_MODE };
    },
  };
}

class ShiftingEncoder extends BookEncoder {
  private inPairs = false;

  protected override putCode(code: number): void {
    this.shift(code > 0xff);
    super.putCode(code);
  }

  protected override finish(): void {
    this.shift(false);
  }

  private shift(toPairs: boolean): void {
    if (toPairs !== this.inPairs) this.putByte(toPairs ? SHIFT_OUT : SHIFT_IN);
    this.inPairs = toPairs;
  }
}

function implement(packedSingles: () => Uint8Array): Implementation {
  const singles = once(() => unpackPairs(packedSingles()));
  const book = once(() => {
    const codes = new CodeBook(WINDOWS_FORMS);
    codes.addTable(singles(), 1, 0xff);
    codes.addTable(pairs(), 0x4040, 0xfefe);
    return codes;
  });
  return { scanner: () => scannerOf(singles()), createEncoder: () => new ShiftingEncoder(book()) };
}

export const JAPANESE_EBCDIC_SETS: Record<string, Implementation> = {
  ibm930: implement(() => ibm930Singles),
  ibm939: implement(() => ibm939Singles),
};
