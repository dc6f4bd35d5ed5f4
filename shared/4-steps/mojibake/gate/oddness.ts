import { once } from '../../../1-text/once';
import { KIND, type Kind, kindOf } from './character-kind';

// Oddness is a running sum over the pairs of neighbours in a line. Pairs that garbled text is full of add to it, others
// take from it, and it never falls below zero. A line is as odd as the highest that the sum gets.

/** A line this odd is worth a closer look. */
export const ODD = 8;
/** A row of the weights has room for this many kinds. */
export const KIND_LIMIT = 32;

const HALF = ODD / 2;
const RESET = -128;

function buildWeights(): Int8Array {
  const weights = new Int8Array(KIND_LIMIT * KIND_LIMIT).fill(-1);
  const set = (firsts: readonly Kind[], seconds: readonly Kind[], weight: number): void => {
    for (const first of firsts) for (const second of seconds) weights[first * KIND_LIMIT + second] = weight;
  };
  const setBoth = (some: readonly Kind[], others: readonly Kind[], weight: number): void => {
    set(some, others, weight);
    set(others, some, weight);
  };
  const all = Object.values(KIND);
  const asciiLetters = [KIND.asciiLower, KIND.asciiUpper];
  const ascii = [...asciiLetters, KIND.plain, KIND.lineEnd];
  const western = [KIND.westernLower, KIND.westernUpper, KIND.utf8Lead, KIND.signLead];
  const latin = [...western, KIND.latinLower, KIND.latinUpper];
  const cyrillic = [KIND.cyrillicLower, KIND.cyrillicUpper, KIND.rareCyrillicUpper];
  const greek = [KIND.greekLower, KIND.greekUpper];
  const letters = [...latin, ...cyrillic, ...greek, KIND.caseless];
  const lower = [KIND.westernLower, KIND.signLead, KIND.latinLower, KIND.cyrillicLower, KIND.greekLower];
  const latinUpper = [KIND.westernUpper, KIND.utf8Lead, KIND.latinUpper];
  const upper = [...latinUpper, KIND.cyrillicUpper, KIND.rareCyrillicUpper, KIND.greekUpper];

  set(western, western, 3);
  set(latinUpper, [KIND.punctuation], HALF);
  set([KIND.punctuation, KIND.opener], [KIND.asciiLower, ...latinUpper], HALF);
  setBoth(asciiLetters, [...cyrillic, ...greek, KIND.caseless, KIND.symbol, KIND.box], HALF);
  setBoth([KIND.asciiLower], [KIND.ideograph, KIND.halfWidthKana], HALF);
  set([KIND.questionMark], [KIND.questionMark], HALF);
  set([KIND.symbol], [KIND.punctuation], HALF);
  set(all, [KIND.rareIdeograph], HALF + 1);
  set([KIND.rareIdeograph], [KIND.halfWidthKana, KIND.questionMark, KIND.asciiLower], HALF);

  set([KIND.asciiLower, ...lower], upper, ODD);
  // Units such as кБ and names in camel case are common enough to need a second sign.
  set([KIND.cyrillicLower], [KIND.cyrillicUpper], HALF + 1);
  setBoth(letters, [KIND.symbol, KIND.box], ODD);
  setBoth([KIND.symbol], [KIND.symbol, KIND.box], ODD);
  setBoth(latin, [...cyrillic, ...greek, KIND.caseless], ODD);
  set([KIND.utf8Lead], [...latin, KIND.punctuation, KIND.plain, KIND.questionMark], ODD);
  set([...letters, KIND.symbol], [KIND.opener], ODD);
  set([KIND.opener], [KIND.symbol], ODD);
  set([KIND.signLead], [KIND.punctuation, KIND.asciiUpper], ODD);
  set(all, [KIND.control], ODD);

  // The kernel skips plain ASCII and small Cyrillic letters, and reads a surrogate pair as one character, which these make harmless.
  set(ascii, ascii, RESET);
  set([KIND.plain, KIND.lineEnd, KIND.cyrillicLower], [KIND.cyrillicLower], RESET);
  set([KIND.cyrillicLower], [KIND.plain], RESET);
  set(all, [KIND.lineEnd], RESET);
  set([KIND.other], [KIND.other], 0);
  return weights;
}

/** The weight of a pair is at `first * KIND_LIMIT + second`. */
export const pairWeights: () => Int8Array = once(buildWeights);

const kindTable = once(() => new Uint8Array(0x10000));

export function cachedKindOf(unit: number): number {
  const kinds = kindTable();
  kinds[unit] ||= kindOf(unit);
  return kinds[unit];
}

function walk(line: string, onlyAdds: boolean): number {
  const weights = pairWeights();
  const kinds = kindTable();
  const floor = onlyAdds ? 0 : RESET;
  let previous: number = KIND.lineEnd;
  let sum = 0;
  let highest = 0;
  for (let index = 0; index < line.length; index++) {
    const unit = line.charCodeAt(index);
    kinds[unit] ||= kindOf(unit);
    sum = Math.max(0, sum + Math.max(floor, weights[previous * KIND_LIMIT + kinds[unit]]));
    highest = Math.max(highest, sum);
    previous = kinds[unit];
  }
  return highest;
}

export function oddness(line: string): number {
  return walk(line, false);
}

/** All that is odd in a line, wherever it stands. */
export function oddWeight(line: string): number {
  return walk(line, true);
}
