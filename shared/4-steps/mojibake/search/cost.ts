import { singleByteTable } from '../../../2-codecs/tables';
import { Tally } from '../../../3-language/plausibility';
import { isC1 } from '../undo/byte-table';

const C1 = /[\x80-\x9f]/g;
const C1_FEE = 3;

/** A C1 control is most often Windows-1252 read as Latin-1, which needs no chain, so it is scored as what it was. */
function asMeant(text: string): { meant: string; fee: number } {
  let fee = 0;
  const meant = text.replace(C1, (control) => {
    fee += C1_FEE;
    return String.fromCharCode(singleByteTable('windows-1252')[control.charCodeAt(0)]);
  });
  return { meant, fee };
}

/** A line's cost in bits, and that of words in the language of the line. */
export class LineCost {
  readonly total: number;
  private readonly tally: Tally;

  constructor(readonly line: string) {
    const { meant, fee } = asMeant(line);
    this.tally = new Tally().add(meant);
    this.total = this.tally.cost() + fee;
  }

  of(words: string): number {
    const { meant, fee } = asMeant(words);
    return this.tally.costWith(meant) + fee;
  }
}

/** Bits for a word that is in no language, such as a kaomoji, a formula or a frame, and for each character of it. */
const NONSENSE = { word: 6, ascii: 6, letter: 7.5, sign: 9, control: 14, cjk: 16 };

/**
 * What a word costs as deliberate nonsense. A language model finds `(╯°□°)╯` as bad as garbled text and any shorter
 * nonsense better, so a repair has to beat this too.
 */
export function nonsenseCost(word: string): number {
  let cost = NONSENSE.word;
  for (let index = 0; index < word.length; index++) {
    const unit = word.charCodeAt(index);
    if (unit < 0x20 || isC1(unit)) cost += NONSENSE.control;
    else if (unit < 0x80) cost += NONSENSE.ascii;
    else if (unit >= 0x2e80) cost += NONSENSE.cjk;
    else cost += unit >= 0xc0 && unit < 0x2000 ? NONSENSE.letter : NONSENSE.sign;
  }
  return cost;
}

/** Bits that a word of ordinary text seldom passes: so many for the word, and so many for each character. */
const ORDINARY = { word: 9, letter: 2.6, cjk: 9 };
const WORDS_BEYOND_ASCII = /[A-Za-z]*[^\x07-\x0d\x1b-\x7f][^\t -@]*/g;

/** By how many bits a line's words beyond ASCII cost more than ordinary ones. */
export function surprise(cost: LineCost): number {
  let sum = 0;
  for (const word of cost.line.match(WORDS_BEYOND_ASCII) ?? []) {
    let ordinary = ORDINARY.word;
    for (let index = 0; index < word.length; index++) {
      const unit = word.charCodeAt(index);
      ordinary += unit >= 0x2e80 && unit < 0xe000 ? ORDINARY.cjk : ORDINARY.letter;
    }
    sum += Math.max(0, cost.of(word) - ordinary);
  }
  return sum;
}
