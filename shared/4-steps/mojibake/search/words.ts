// Most words are beyond doubt by themselves. Their standings depend on nothing but the word and the plan, so they can
// be remembered, and a line of such words needs no search. The sieve's kernel applies the same standings to bytes.
import { Buffer } from 'node:buffer';
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { matchesIn } from '../../../1-text/matches';
import { Recent } from '../../../1-text/recent';
import { textCost } from '../../../3-language/plausibility';
import { causeOf } from '../chain/explain';
import type { Hop, MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { GARBLED_REPLACEMENTS } from '../gate/garbled-replacements';
import { ODD, oddness } from '../gate/oddness';
import { unknownCost } from '../judge/cost';
import { isHabit, isList } from '../judge/habits';
import { judge } from '../judge/judge';
import { inAnyLanguage, placesOf } from '../judge/places';
import { byteTable } from '../undo/byte-table';
import { changes, type Piece, withPieces } from '../undo/piece';
import { covers, explainsAll, isUtf8, showsItself, undoChain } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';
import { type Lead, leadsAfter } from './leads';
import { PlainWords } from './plain-words';
import { remnantsIn } from './remnants';
import type { Shortcut } from './shortcut';
import { accountsOf } from './unplanned';
import { editsOfPieces, WorkingLine } from './working-line';

/** A word that only leans one way needs a neighbour that does the same. `neutral` reads alike either way. */
export const STANDING = { open: 0, neutral: 1, sound: 2, leansSound: 3, garbled: 4, leansGarbled: 5 } as const;

export interface WordStanding {
  kind: (typeof STANDING)[keyof typeof STANDING];
  edits: readonly TextEdit[];
}

export type UnitRange = { from: number; to: number };

const plainly = (kind: WordStanding['kind']): WordStanding => ({ kind, edits: [] });
const [OPEN, NEUTRAL, SOUND, LEANS_SOUND] = [STANDING.open, STANDING.neutral, STANDING.sound, STANDING.leansSound].map(
  plainly,
);

/** In bytes of UTF-8. See ../sieve/assembly/words.ts. */
const LONGEST_WORD = 96;
/** In units of text. */
const REMEMBERED = 2 ** 20;
/** In units: open words that are no further apart speak for one another. */
const NEIGHBOURING = 8;
export const WORDS = /(?<![@-\uffff])[@-\x7f]*[^\0-\x7f][^\0-?]*/g;
/** No word starts so, but the rest of a character does whose no-break space became a space. */
const ORDINARY_START = /^[\p{L}\0-\x7f\xa0«»“”‘’„¿¡–—…•€£§©°]/u;

/** Words with only small Western letters and apostrophes, which the kernel tells apart without remembering them. */
const EVERYDAY = {
  sound: /^(?:[@-\x7f]|[à-ÿ’](?![à-ÿ’]{2}))+$/,
  garbled: /^(?:[@-\x7f]|(?<![A-Z])Ã[\xa0-\xbf]|Ã[¢-ª]|â€™)+$/,
};

function isSingleByte(encoding: string): boolean {
  return byteTable(encoding)?.doubleByte === false;
}

/** Where a space, a digit or a sign of ASCII can be part of a garbled character, words do not stand alone. */
function keepsWordsApart({ writtenAs, readAs, damage }: Hop): boolean {
  return !damage && isSingleByte(readAs) && (isUtf8(writtenAs) || isSingleByte(writtenAs));
}

interface Repairer {
  readonly marks: Uint8Array | undefined;
  readonly shortcut: Shortcut | undefined;
  isSuspect(text: string): boolean;
  search(text: string): WorkingLine;
  admits(edit: TextEdit): boolean;
}

export class WordRuler {
  /** The plan is the commonest mistake alone, and it is common in the file. */
  readonly knowsEveryday: boolean;
  readonly plain: PlainWords | undefined;
  private readonly leads: Lead[];
  private readonly known: Hop[];
  /** The last hop of each lead, where that is misread UTF-8. */
  private readonly utf8Leads: Lead[];
  private readonly isAllUtf8: boolean;
  private readonly isNoise: boolean;
  private readonly standings = new Recent<WordStanding>(REMEMBERED);

  private constructor(
    step: MojibakeStep,
    private readonly repairer: Repairer,
  ) {
    this.isNoise = step.crowding === 'noise';
    this.leads = leadsAfter(step, []);
    this.known = step.chains.flatMap(({ hops }) => hops);
    this.knowsEveryday = causeOf(this.known) === 'utf-8>windows-1252' && step.chains[0].evidence >= 0;
    this.plain = PlainWords.of(step, repairer.shortcut, repairer.marks);
    this.utf8Leads = this.leads
      .map((lead) => ({ ...lead, hops: lead.hops.slice(-1) }))
      .filter(({ hops }) => showsItself(hops[0]));
    this.isAllUtf8 = this.utf8Leads.length === this.leads.length;
  }

  static of(step: MojibakeStep, repairer: Repairer): WordRuler | undefined {
    const suits =
      (step.chains.length > 0 || step.crowding === 'words') &&
      step.chains.every(({ hops }) => hops.every(keepsWordsApart));
    return suits ? new WordRuler(step, repairer) : undefined;
  }

  /** The edits of a line whose words settle it, or undefined. A word is a run of units from `@` up. */
  edits(line: string, offset: number): TextEdit[] | undefined {
    const edits: TextEdit[] = [];
    let [previous, needed, sided] = [0, 0, 0];
    for (let at = 0; at < line.length; at++) {
      if (line.charCodeAt(at) < 0x80) continue;
      let from = at;
      while (line.charCodeAt(from - 1) >= 0x40) from--;
      while (line.charCodeAt(at) >= 0x40) at++;
      const word = line.slice(from, at);
      const { kind, edits: own } = this.standings.get(word, () => this.standing(word));
      if (kind === STANDING.neutral) continue;
      const side = kind >> 1;
      if (kind === STANDING.open || (needed !== 0 && side !== needed)) return undefined;
      needed = kind % 2 === 1 && side !== previous ? side : 0;
      previous = side;
      sided++;
      const start = offset + from;
      for (const { from: first, to, text, widths, cause } of own)
        edits.push({ from: start + first, to: start + to, text, widths, cause });
    }
    return needed !== 0 && sided > 1 ? undefined : edits;
  }

  /** The open words of a line, joined where they stand close together. */
  openRuns(line: string): UnitRange[] {
    const runs: UnitRange[] = [];
    for (const { 0: word, index } of matchesIn(line, WORDS)) {
      if (this.standings.get(word, () => this.standing(word)).kind !== STANDING.open) continue;
      const last = runs.at(-1);
      if (last && index - last.to <= NEIGHBOURING) last.to = index + word.length;
      else runs.push({ from: index, to: index + word.length });
    }
    return runs;
  }

  standing(word: string): WordStanding {
    const isShort = Buffer.byteLength(word) <= LONGEST_WORD;
    if (isShort && this.knowsEveryday && EVERYDAY.sound.test(word)) return SOUND;
    const hops = isShort && this.knowsEveryday && EVERYDAY.garbled.test(word) ? this.known : this.plain?.chainOf(word);
    if (hops?.length === 0) return SOUND;
    if (hops) return { kind: STANDING.garbled, edits: editsOfPieces(word, undoChain(word, hops), causeOf(hops)) };
    if (!isShort) return OPEN;
    const isSuspect = this.repairer.isSuspect(`${word} `);
    if (this.startsInCharacter(word) || (isSuspect && this.endsInCharacter(word))) return OPEN;
    if (!isSuspect && this.isAllUtf8) return this.unlessOdd(word, SOUND);
    const readings = this.leads.map((lead) => ({ lead, pieces: undoChain(word, lead.hops) }));
    if (readings.some(({ pieces }) => pieces.some(({ fee }) => fee > 0))) return OPEN;
    const changed = readings.filter(({ pieces }) => pieces.some((piece) => changes(word, piece)));
    if (changed.length === 0) {
      return this.unlessOdd(word, readings.every(({ pieces }) => covers(word, pieces)) ? NEUTRAL : SOUND);
    }
    const scores = changed.map(({ lead, pieces }) => scoreOf(word, lead, pieces));
    const score = Math.max(...scores);
    const { lead, pieces } = changed[scores.indexOf(score)];
    if (score <= -WEIGHTS.phraseBorder && lead.evidence >= 0) return this.unlessOdd(word, SOUND);
    if (score <= 0) {
      // A rare chain is paid for once in a line, so several such words may prove it together.
      const gain = score - Math.min(0, ...changed.map((own) => own.lead.evidence));
      const isFavoured = lead.evidence > 0 && !lead.hops.every(showsItself);
      return gain > 0 || isFavoured ? OPEN : this.unlessOdd(word, gain > -WEIGHTS.phraseBorder ? LEANS_SOUND : SOUND);
    }
    // Only validity shows which of two readings is meant; between others, the neighbours know better.
    const hasRival = changed.some(
      (own) => own.lead !== lead && own.lead.hops.length >= lead.hops.length && !own.lead.hops.every(showsItself),
    );
    if (hasRival || !covers(word, pieces)) return OPEN;
    let working = new WorkingLine(word);
    working.apply(pieces, lead.hops);
    if (this.repairer.isSuspect(working.text) || changed.length > 1) working = this.repairer.search(word);
    const edits = working.edits(0);
    if (edits.length === 0 || working.text.includes('\ufffd') || !edits.every(this.repairer.admits)) return OPEN;
    return { kind: score >= WEIGHTS.phraseBorder ? STANDING.garbled : STANDING.leansGarbled, edits };
  }

  /** A no-break space inside a garbled character often became a space, which then parts the word. */
  private startsInCharacter(word: string): boolean {
    const first = word.charCodeAt(0);
    if (first < 0x80 || ORDINARY_START.test(word)) return false;
    return this.utf8Leads.some(({ hops }) => isTrail(byteTable(hops[0].readAs)?.codes[first] ?? 0));
  }

  /** Where the mistake is everywhere, the chance of that is not worth weighing. */
  private endsInCharacter(word: string): boolean {
    if (word.charCodeAt(word.length - 1) < 0x80) return false;
    return this.utf8Leads.some((lead) =>
      [`${word} x`, `${word}?`].some((line) => {
        const beyond = undoChain(line, lead.hops).filter(({ to }) => to > word.length);
        if (beyond.length === 0) return false;
        return lead.evidence >= WEIGHTS.prevailing || scoreOf(line, lead, beyond) > -WEIGHTS.phraseBorder;
      }),
    );
  }

  /** A mistake that the plan does not know, or text that is lost, is for the whole line to show. */
  private unlessOdd(word: string, standing: WordStanding): WordStanding {
    if (this.isNoise) return standing;
    const odd = oddness(word);
    if (odd === 0 && !/[\u0370-\u1dff\u3040-\uffff]/.test(word)) return standing;
    if (remnantsIn(word, this.known).length > 0) return OPEN;
    if (odd < ODD) return standing;
    if (GARBLED_REPLACEMENTS.some(([looks]) => word.includes(looks))) return OPEN;
    for (const { score } of accountsOf(word)) if (score > -WEIGHTS.doubt) return OPEN;
    return standing;
  }
}

/** Where a chain is common in the file, most words show that they have been through it without being weighed in full. */
function isPlainlyGarbled(word: string, { hops, evidence }: Lead, pieces: readonly Piece[]): boolean {
  const isUtf8Chain = hops.every(showsItself);
  if (evidence < (isUtf8Chain ? 0 : WEIGHTS.prevailing) || !explainsAll(word, pieces) || isList(word)) return false;
  const reading = withPieces(word, pieces, 'text');
  if (isUtf8Chain)
    return oddness(word) >= 2 * ODD && oddness(reading) < ODD && !pieces.some((piece) => isHabit(word, piece));
  if (oddness(reading) >= oddness(word) && oddness(reading) > 0) return false;
  return oddness(word) >= ODD / 2 || (word.length > 3 && textCost(reading) < unknownCost(reading) + WEIGHTS.habit);
}

function scoreOf(word: string, lead: Lead, pieces: readonly Piece[]): number {
  if (isPlainlyGarbled(word, lead, pieces)) return WEIGHTS.phraseBorder;
  const ruling = judge(word, placesOf(word, lead.hops, pieces, inAnyLanguage(lead.telltales)), lead.evidence);
  return ruling?.score ?? Number.NEGATIVE_INFINITY;
}
