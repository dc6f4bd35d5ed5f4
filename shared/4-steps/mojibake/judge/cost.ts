import { Recent } from '../../../1-text/recent';
import { singleByteTable } from '../../../2-codecs/tables';
import { characterCost, Tally, textCost } from '../../../3-language/plausibility';
import { smallerTally, smallerTextCost } from '../../../3-language/smaller';
import { WEIGHTS } from '../chain/weights';
import { ODD, oddWeight } from '../gate/oddness';

/** In units of text. */
const REMEMBERED = 2 ** 18;
/** A character is familiar for so many units. */
const MEMORY = 8;
const FIRST_IDEOGRAPH = 0x3200;

/** A C1 control is most often Windows-1252 read as Latin-1, which needs no chain, so it is scored as what it was. */
function asMeant(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (control) =>
    String.fromCharCode(singleByteTable('windows-1252')[control.charCodeAt(0)]),
  );
}

const knownCosts = new Recent<number>(REMEMBERED);

/** What a text costs, in bits, in the known language that suits it best. */
export function knownCost(text: string): number {
  return knownCosts.get(text, () => {
    const meant = asMeant(text);
    return Math.min(textCost(meant), smallerTextCost(meant));
  });
}

/** What a word costs in the language of a text. */
export function costAmong(text: string): (word: string) => number {
  const [tally] = [new Tally(), smallerTally()]
    .map((own) => own.add(asMeant(text)))
    .sort((a, b) => a.cost() - b.cost());
  return (word) => tally.costWith(asMeant(word));
}

function isIdeographic(codePoint: number): boolean {
  return codePoint >= FIRST_IDEOGRAPH && codePoint < 0xfb00;
}

/** `costOfNew` prices a character beyond ASCII that the word has not had yet. */
function spelledOut(word: string, costOfNew: (codePoint: number) => number): number {
  let cost = WEIGHTS.unknownWord;
  for (let index = 0; index < word.length; index++) {
    const codePoint = word.codePointAt(index) ?? 0;
    const isFamiliar = codePoint < 0x80 || word.indexOf(String.fromCodePoint(codePoint), index - MEMORY) < index;
    cost += isFamiliar ? WEIGHTS.familiarCharacter : costOfNew(codePoint);
    if (codePoint > 0xffff) index++;
  }
  return cost;
}

/** A capital or a quote other than an apostrophe inside a word, as in `JÈrÙme` and `K”ln`. */
const STRAY = /(?<=[A-Za-z])[À-ÖØ-ÞŠŸŽ‚„“”](?=[a-z])/g;

/** How far a word breaks the rules that hold in every language. Signs alone have no such rules. */
export function illFormedness(word: string): number {
  if (!/[\p{L}\p{Cc}]/u.test(word)) return 0;
  return oddWeight(word) + 2 * ODD * (word.match(STRAY)?.length ?? 0);
}

/** What a word costs as it stands if it is in no language of the model. A repair has to read better than this, too. */
export function unknownCost(word: string): number {
  const flat = (codePoint: number): number => WEIGHTS.newCharacter * (isIdeographic(codePoint) ? 2 : 1);
  return spelledOut(word, flat) + illFormedness(word);
}

const COMMON_SIGN = /[\x80-\xbf×÷\u2000-\u27bf\u2b00-\u2bff]/;

/** The same for the result of a repair, which must also pay for each script or block of signs that it brings in. */
export function unknownReadingCost(reading: string): number {
  let block = 0;
  const cost = spelledOut(reading, (codePoint) => {
    const isAtHome = codePoint >> 7 === block && !isIdeographic(codePoint);
    block = codePoint >> 7;
    // The model has seen few signs, and finds a lone `▪` worse than the `â–ª` that it became.
    const isSign = COMMON_SIGN.test(String.fromCodePoint(codePoint));
    return isAtHome || isSign ? WEIGHTS.newCharacter : Math.max(WEIGHTS.newCharacter, characterCost(codePoint));
  });
  const mixesScripts = /[A-Za-z][^\P{L}\p{sc=Latn}\p{Lm}]|[^\P{L}\p{sc=Latn}\p{Lm}][A-Za-z]/u.test(reading);
  if (/^[\xa0-\xbf]$/.test(reading)) return WEIGHTS.newCharacter;
  return cost + illFormedness(reading) + (mixesScripts ? ODD : 0);
}

/** Bits that a word of ordinary text seldom passes: so many for the word, and so many for each character. */
const ORDINARY = { word: 9, letter: 2.6, ideograph: 9 };
const WORDS_BEYOND_ASCII = /[A-Za-z]*[^\x07-\x0d\x1b-\x7f][^\t -@]*/g;

/** By how many bits a line's words beyond ASCII cost more than ordinary ones. It says where to look first. */
export function surprise(line: string): number {
  const tally = new Tally().add(asMeant(line));
  let sum = 0;
  for (const word of line.match(WORDS_BEYOND_ASCII) ?? []) {
    let ordinary = ORDINARY.word;
    for (let index = 0; index < word.length; index++)
      ordinary += isIdeographic(word.charCodeAt(index)) ? ORDINARY.ideograph : ORDINARY.letter;
    sum += Math.max(0, tally.costWith(asMeant(word)) - ordinary);
  }
  return sum;
}
