import fc from 'fast-check';
import { range } from '../../1-text/range';
import { encodeAll } from '../base/whole';

export const EVERY_CHARACTER = range(0, 0x10ff)
  .filter((block) => block < 0xd8 || block > 0xdf)
  .map((block) => String.fromCodePoint(...range(block << 8, (block << 8) | 0xff)))
  .join('');

const PIECES = [...'aZ09 +-&~{}\\\n\r\0éÿ¥€жάก日本語丂ｱかЁ한똠中碁𠮷😀ệ\u301c\u0300\ufeff', 'か゚', 'Ê̄', '˩˥'];

/** Text of many scripts, with the characters that some encoding treats specially. */
export const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));

const SHIFTS = [
  '\x1b',
  '\x1b(B',
  '\x1b(J',
  '\x1b(I',
  '\x1b$B',
  '\x1b$(D',
  '\x1b$(Q',
  '\x1b.A',
  '\x1b.F',
  '\x1bN',
  '\x1b$)C',
  '\x1bb',
  '\x1b)Q',
];
const SYNTAX = [
  ...SHIFTS,
  '\x0e',
  '\x0f',
  '~{',
  '~}',
  '~',
  '\n',
  '+',
  '&',
  '-',
  '2D0',
  'AOk',
  '\x81\x30',
  '\x8f',
  '\xed\xa0\xbd',
  '\xed\xb8\x80',
  '\xd8',
  '\xdc',
  '\xc0\x80',
  '\xe2\xe3\xe2\xe3\xe2',
  '\xe1\x80\xb1',
  '\xe1\x80\x80',
];

/** Valid text with pieces cut off, stray shifts and random bytes in between. */
export function damagedBytes(codec) {
  const valid = awkwardText.map(
    (text) => encodeAll(codec, [...text].filter((one) => encodeAll(codec, one)).join('')) ?? new Uint8Array(0),
  );
  const piece = fc.oneof(
    valid,
    fc.tuple(valid, fc.nat(5), fc.nat(20)).map(([bytes, from, to]) => bytes.subarray(from, to)),
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...SYNTAX).map((text) => Buffer.from(text, 'latin1')),
  );
  return fc.array(piece, { maxLength: 7, size: 'max' }).map((pieces) => Buffer.concat(pieces));
}
