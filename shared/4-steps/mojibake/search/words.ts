// Most words are beyond doubt by themselves. Their verdicts depend on nothing but the word and the plan, so they can
// be remembered, and a line of such words needs no search. The sieve's kernel applies the same verdicts to bytes.
import { Buffer } from 'node:buffer';
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import type { Hop, MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { ODD, oddness } from '../gate/oddness';
import { isHabit, isList } from '../judge/habits';
import { judge } from '../judge/judge';
import { inAnyLanguage, placesOf } from '../judge/places';
import { Recent } from '../judge/recent';
import { GARBLED_REPLACEMENTS } from '../lost/garbled-replacements';
import { byteTable } from '../undo/byte-table';
import { changes, type Piece, withPieces } from '../undo/piece';
import { covers, isUtf8, showsItself, undoChain } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';
import { type Lead, leadsAfter } from './leads';
import { remnantsIn } from './remnants';
import { accountsOf } from './unplanned';
import { WorkingLine } from './working-line';

/** A word that only leans one way needs a neighbour that does the same. `neutral` reads alike either way. */
export const VERDICT = { open: 0, neutral: 1, sound: 2, leansSound: 3, garbled: 4, leansGarbled: 5 } as const;

export interface WordVerdict {
  kind: (typeof VERDICT)[keyof typeof VERDICT];
  edits: readonly TextEdit[];
}

const plainly = (kind: WordVerdict['kind']): WordVerdict => ({ kind, edits: [] });
const [OPEN, NEUTRAL, SOUND, LEANS_SOUND] = [VERDICT.open, VERDICT.neutral, VERDICT.sound, VERDICT.leansSound].map(
  plainly,
);

/** In bytes of UTF-8. See ../sieve/assembly/words.ts. */
const LONGEST_WORD = 96;
/** In units of text. */
const REMEMBERED = 2 ** 20;
/** No word starts so, but the rest of a character does whose no-break space became a space. */
const ORDINARY_START = /^[\p{L}\0-\x7f\xa0«»“”‘’„¿¡–—…•€£§©°]/u;

function isSingleByte(encoding: string): boolean {
  return byteTable(encoding)?.doubleByte === false;
}

/** Where a space, a digit or a sign of ASCII can be part of a garbled character, words do not stand alone. */
function keepsWordsApart({ writtenAs, readAs, damage }: Hop): boolean {
  return !damage && isSingleByte(readAs) && (isUtf8(writtenAs) || isSingleByte(writtenAs));
}

interface Repairer {
  isSuspect(text: string): boolean;
  search(text: string): WorkingLine;
  admits(edit: TextEdit): boolean;
}

export class WordRuler {
  private readonly leads: Lead[];
  private readonly verdicts = new Recent<WordVerdict>(REMEMBERED);

  private constructor(
    private readonly step: MojibakeStep,
    private readonly repairer: Repairer,
  ) {
    this.leads = leadsAfter(step, []);
  }

  static of(step: MojibakeStep, repairer: Repairer): WordRuler | undefined {
    const suits = step.chains.length > 0 && step.chains.every(({ hops }) => hops.every(keepsWordsApart));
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
      const { kind, edits: own } = this.verdicts.get(word, () => this.verdict(word));
      if (kind === VERDICT.neutral) continue;
      const side = kind >> 1;
      if (kind === VERDICT.open || (needed !== 0 && side !== needed)) return undefined;
      needed = kind % 2 === 1 && side !== previous ? side : 0;
      previous = side;
      sided++;
      const start = offset + from;
      for (const { from: first, to, text, widths, cause } of own)
        edits.push({ from: start + first, to: start + to, text, widths, cause });
    }
    return needed !== 0 && sided > 1 ? undefined : edits;
  }

  verdict(word: string): WordVerdict {
    if (Buffer.byteLength(word) > LONGEST_WORD || this.mayBeCutShort(word)) return OPEN;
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
      return gain > 0 ? OPEN : this.unlessOdd(word, gain > -WEIGHTS.phraseBorder ? LEANS_SOUND : SOUND);
    }
    if (!covers(word, pieces)) return OPEN;
    let working = new WorkingLine(word);
    working.apply(pieces, lead.hops);
    if (this.repairer.isSuspect(working.text) || changed.length > 1) working = this.repairer.search(word);
    const edits = working.edits(0);
    if (edits.length === 0 || working.text.includes('\ufffd') || !edits.every(this.repairer.admits)) return OPEN;
    return { kind: score >= WEIGHTS.phraseBorder ? VERDICT.garbled : VERDICT.leansGarbled, edits };
  }

  /** Whether a character may run on into a space or a question mark beside the word. */
  private mayBeCutShort(word: string): boolean {
    return this.leads.some((lead) => {
      const last = lead.hops[lead.hops.length - 1];
      if (!showsItself(last)) return false;
      if (isTrail(byteTable(last.readAs)?.codes[word.charCodeAt(0)] ?? 0) && !ORDINARY_START.test(word)) return true;
      if (word.charCodeAt(word.length - 1) < 0x80) return false;
      return [`${word} x`, `${word}?`].some((line) => {
        const beyond = undoChain(line, [last]).filter(({ to }) => to > word.length);
        return beyond.length > 0 && scoreOf(line, { ...lead, hops: [last] }, beyond) > -WEIGHTS.phraseBorder;
      });
    });
  }

  /** A mistake that the plan does not know, or text that is lost, is for the whole line to show. */
  private unlessOdd(word: string, verdict: WordVerdict): WordVerdict {
    const known = this.step.chains.flatMap(({ hops }) => hops);
    if (remnantsIn(word, known).length > 0) return OPEN;
    if (oddness(word) < ODD) return verdict;
    if (GARBLED_REPLACEMENTS.some(([looks]) => word.includes(looks))) return OPEN;
    for (const { score } of accountsOf(word)) if (score > -WEIGHTS.doubt) return OPEN;
    return verdict;
  }
}

/** An odd word that a common chain makes ordinary needs no language model. */
function scoreOf(word: string, { hops, evidence, telltales }: Lead, pieces: readonly Piece[]): number {
  const isUtf8Chain = hops.every(showsItself);
  const isCommon = evidence >= (isUtf8Chain ? 0 : WEIGHTS.prevailing);
  const isPlainlyGarbled =
    isCommon &&
    pieces.every((piece) => piece.fee === 0 && !(isUtf8Chain && isHabit(word, piece))) &&
    covers(word, pieces) &&
    oddness(word) >= (isUtf8Chain ? 2 * ODD : ODD / 2) &&
    oddness(withPieces(word, pieces, 'text')) < (isUtf8Chain ? ODD : 1) &&
    !isList(word);
  if (isPlainlyGarbled) return WEIGHTS.phraseBorder;
  const ruling = judge(word, placesOf(word, hops, pieces, inAnyLanguage(telltales)), evidence);
  return ruling?.score ?? Number.NEGATIVE_INFINITY;
}
