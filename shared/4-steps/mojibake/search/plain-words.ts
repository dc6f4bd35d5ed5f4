// Words whose shape alone settles them, in any script. The kernel tells them apart without remembering them, by the
// same rules: see ../sieve/assembly/plain.ts.
import { Buffer } from 'node:buffer';
import type { Hop, MojibakeStep } from '../chain/schema';
import { KIND } from '../gate/character-kind';
import { isMarked } from '../gate/marks';
import { cachedKindOf, ODD, oddness } from '../gate/oddness';
import { byteTable } from '../undo/byte-table';
import { withPieces } from '../undo/piece';
import { explainsAll, undoChain } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';
import { sameHop } from './mistakes';
import type { Shortcut } from './shortcut';

const kindsOf = (...kinds: number[]): number => kinds.reduce((bits, kind) => bits | (1 << kind), 0);

/** Sets of kinds, a bit for each. */
export const KINDS = {
  western: kindsOf(KIND.westernLower, KIND.westernUpper, KIND.utf8Lead, KIND.signLead),
  latin: kindsOf(KIND.latinLower, KIND.latinUpper),
  smallLatin: kindsOf(KIND.westernLower, KIND.signLead, KIND.latinLower),
  eastAsian: kindsOf(KIND.ideograph, KIND.rareIdeograph, KIND.halfWidthKana, KIND.other, KIND.punctuation),
} as const;

/** In bytes of UTF-8. */
const LONGEST = 4096;
/** A word that is this many bytes shorter for being undone is not valid UTF-8 by chance. */
const BEYOND_CHANCE = 10;

/** The kinds of a word's characters beyond ASCII. */
function kindsIn(word: string): number {
  let kinds = 0;
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) >= 0x80) kinds |= 1 << cachedKindOf(word.charCodeAt(at));
  return kinds;
}

const hasOnly = (kinds: number, allowed: number): boolean => (kinds & ~allowed) === 0;

export class PlainWords {
  private constructor(
    private readonly hop: Hop,
    /** Bit `n` is set if the plan has the mistake `n` times over, and it is common in the file. */
    readonly depths: number,
    private readonly marks: Uint8Array,
    /** Then being valid is all that counts. */
    readonly isNoise: boolean,
  ) {}

  /** Only for a plan that is nothing but one misreading of UTF-8, once or several times over. */
  static of({ chains, crowding }: MojibakeStep, shortcut?: Shortcut, marks?: Uint8Array): PlainWords | undefined {
    const hop = shortcut?.hops[0];
    if (!hop || !marks || hop.writtenAs !== 'utf-8') return undefined;
    if (!chains.every(({ hops }) => hops.every((own) => sameHop(own, hop)))) return undefined;
    const depths = chains.reduce((bits, { hops, evidence }) => bits | (Number(evidence >= 0) << hops.length), 0);
    return depths === 0 ? undefined : new PlainWords(hop, depths, marks, crowding === 'noise');
  }

  /** The chain that a word has plainly been through; none if it is plainly sound; undefined if neither is plain. */
  chainOf(word: string): Hop[] | undefined {
    if (Buffer.byteLength(word) > LONGEST || word.includes('\ufffd')) return undefined;
    if (!this.isMarked(word)) return this.isSound(word) ? [] : undefined;
    const hops: Hop[] = [];
    let reading = word;
    do {
      const pieces = undoChain(reading, [this.hop]);
      if (this.depths >> hops.push(this.hop) === 0 || !explainsAll(reading, pieces)) return undefined;
      reading = withPieces(reading, pieces, 'text');
      if (reading.includes('\ufffd')) return undefined;
    } while (this.isMarked(reading));
    const kinds = kindsIn(reading);
    const isOrdinary = oddness(`${reading} `) < (hasOnly(kinds, KINDS.eastAsian) ? 3 * ODD : ODD);
    // After a capital, another one and a sign are a habit of sound text.
    const isSmallLatin = hasOnly(kinds, KINDS.smallLatin) && /[a-z]/.test(reading) && !/[A-Z][^\0-\x7f]/.test(reading);
    const isProven =
      hops.length > 1 || isSmallLatin || Buffer.byteLength(word) - Buffer.byteLength(reading) >= BEYOND_CHANCE;
    return (this.isNoise || (isOrdinary && isProven)) && (this.depths >> hops.length) & 1 ? hops : undefined;
  }

  private isMarked(word: string): boolean {
    return isMarked(this.isNoise ? word : `${word} `, this.marks);
  }

  private isSound(word: string): boolean {
    const kinds = kindsIn(word);
    // It may be the rest of a character whose no-break space became a space, or what is left of garbled text.
    if (isTrail(byteTable(this.hop.readAs)?.codes[word.charCodeAt(0)] ?? 0)) return false;
    if (this.isNoise) return true;
    if (kinds & KINDS.western && !hasOnly(kinds, KINDS.western | KINDS.latin)) return false;
    return oddness(`${word} `) < (kinds & KINDS.western ? ODD / 2 : ODD);
  }
}
