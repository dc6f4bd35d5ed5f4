import { Buffer } from 'node:buffer';
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { CUT_REACH, type CutChooser, cutAfter } from '../../../1-text/edits/line-wise';
import { once } from '../../../1-text/once';
import { Recent } from '../../../1-text/recent';
import { causeOf } from '../chain/explain';
import { encodingsOfChain, type Hop, type MojibakeStep } from '../chain/schema';
import { WEIGHTS } from '../chain/weights';
import { isBeyondPlainAscii, isMarked, marksFor } from '../gate/marks';
import { ODD, oddness } from '../gate/oddness';
import { judge, piecesIn, type Ruling } from '../judge/judge';
import { inAnyLanguage, placesOf } from '../judge/places';
import { guessesLineEnd, type Piece, withPieces } from '../undo/piece';
import { isUtf16, undoChain } from '../undo/undo-chain';
import { cutChooser } from './choose-cut';
import { type Suspicion, suspicionsIn, suspicionsInNoise } from './doubts';
import { leadsAfter } from './leads';
import { piecesUnlessNoise } from './noise';
import { type Shortcut, shortcutOf, takeIfValid, takeShortcut } from './shortcut';
import { accountsOf } from './unplanned';
import { type UnitRange, WordRuler } from './words';
import { WorkingLine } from './working-line';

/** Enough for three mistakes on top of one another and some others beside them. */
const ROUNDS = 6;

/** In units: the least that is taken of a long line at a time. */
const PASSAGE = 256;
/** In units. A shorter line is one passage. */
export const LONG_LINE: number = PASSAGE + CUT_REACH;

/** In units of text. Files repeat themselves, and a scan asks of each line three times: as garbled, lost and doubtful. */
const REMEMBERED = 2 ** 17;
const PLANS_KEPT = 4;

interface Choice extends Ruling {
  hops: readonly Hop[];
}

/** Repairs single lines by a plan. */
export class LineRepairer {
  readonly marks: Uint8Array | undefined;
  readonly shortcut: Shortcut | undefined;
  readonly words: WordRuler | undefined;
  readonly chooseCut: CutChooser;
  /** The plan has nothing to look for. */
  readonly isIdle: boolean;
  /** Only words tell where the passages of a crowded file lie, and in UTF-16 a cut beside ASCII can part a character. */
  private readonly triesLineWhole: boolean;
  private readonly causes: Set<string>;
  private readonly found = new Recent<readonly TextEdit[]>(REMEMBERED);
  private readonly suspected = new Recent<readonly Suspicion[]>(REMEMBERED);

  constructor(private readonly step: MojibakeStep) {
    const lastHops = step.chains.map(({ hops }) => hops[hops.length - 1]);
    this.marks = lastHops.length > 0 ? marksFor(lastHops) : undefined;
    this.shortcut = shortcutOf(step);
    this.words = WordRuler.of(step, this);
    this.isIdle = step.chains.length === 0 && !step.others;
    this.triesLineWhole = step.crowding === 'words' || encodingsOfChain(this.shortcut?.hops ?? []).some(isUtf16);
    this.chooseCut = cutChooser(step.chains.map(({ hops }) => hops));
    this.causes = new Set(step.chains.map(({ hops }) => causeOf(hops)));
  }

  /** The edits for one line, which has no line end in it and starts at `offset`. */
  edits(line: string, offset: number): readonly TextEdit[] {
    if (this.isIdle || !this.isSuspect(line)) return [];
    const edits = this.found.get(line, () => this.findEdits(line));
    if (offset === 0) return edits;
    return edits.map(({ from, to, text, widths, cause }) => ({
      from: offset + from,
      to: offset + to,
      text,
      widths,
      cause,
    }));
  }

  private findEdits(line: string): readonly TextEdit[] {
    const search = (passage: string): TextEdit[] => this.quickEdits(passage) ?? this.search(passage).edits(0);
    const whole = this.triesLineWhole ? this.quickEdits(line) : line.length < LONG_LINE && search(line);
    const edits = whole || this.byPassage(line, 0, search);
    return this.step.others ? edits : edits.filter(this.admits);
  }

  readonly admits = ({ cause = '' }: TextEdit): boolean => this.step.others || this.causes.has(cause);

  /** What looks garbled in a line by this plan's hints, apart from what the sure repair changes. */
  suspicions(line: string, offset: number, sure: LineRepairer): Suspicion[] {
    if (!this.isSuspect(line)) return [];
    const blanks = sure.edits(line, 0).map(({ from, to }) => ({ from, to, text: ' '.repeat(to - from) }));
    const blanked = withPieces(line, blanks, 'text');
    if (this.step.crowding === 'noise') return this.byPassage(blanked, offset, suspicionsInNoise);
    return this.byPassage(blanked, offset, (passage) =>
      this.words?.edits(passage, 0)?.length === 0
        ? []
        : this.suspected.get(passage, () => suspicionsIn(passage, this.step)),
    );
  }

  isSuspect(text: string): boolean {
    if (!isBeyondPlainAscii(text)) return false;
    return oddness(text) >= ODD || (this.marks !== undefined && isMarked(text, this.marks));
  }

  /** The parts of a line that are judged each by itself. */
  private passagesOf(line: string, { from: start, to: end } = { from: 0, to: line.length }): UnitRange[] {
    const passages: UnitRange[] = [];
    for (let from = start, to = start; from < end; from = to) {
      to = end - from < LONG_LINE ? end : cutAfter(line, from + PASSAGE, this.chooseCut);
      passages.push({ from, to });
    }
    return passages;
  }

  /** The same, as the byte at which each ends. Undefined where a line is tried whole first. */
  passageEndsIn(utf8: Buffer): number[] | undefined {
    if (this.triesLineWhole) return undefined;
    const line = utf8.toString();
    let end = 0;
    return this.passagesOf(line).map(({ from, to }) => {
      end += Buffer.byteLength(line.slice(from, to));
      return end;
    });
  }

  /** A long line is searched a passage at a time, so that only its suspect parts cost anything. */
  private byPassage<Found extends { from: number; to: number }>(
    line: string,
    offset: number,
    search: (passage: string) => readonly Found[],
  ): Found[] {
    const all: Found[] = [];
    const byWords = this.step.crowding === 'words' ? this.words?.openRuns(line) : undefined;
    for (const { from, to } of byWords?.flatMap((run) => this.passagesOf(line, run)) ?? this.passagesOf(line)) {
      const passage = line.slice(from, to);
      if (!this.isSuspect(passage)) continue;
      const start = offset + from;
      for (const found of search(passage)) all.push({ ...found, from: start + found.from, to: start + found.to });
    }
    return all;
  }

  private quickEdits(line: string): TextEdit[] | undefined {
    const { shortcut, marks, words } = this;
    if (!shortcut || !marks) return words?.edits(line, 0);
    const pieces = once(() => undoChain(line, shortcut.hops));
    return (
      takeShortcut(line, shortcut, marks, pieces) ?? words?.edits(line, 0) ?? takeIfValid(line, shortcut, marks, pieces)
    );
  }

  search(line: string): WorkingLine {
    const working = new WorkingLine(line);
    let undone: readonly Hop[] = [];
    for (let round = 0; round < ROUNDS && this.isSuspect(working.text); round++) {
      const choice = this.bestChoice(working, undone);
      if (!choice) break;
      working.apply(surePieces(choice), choice.hops);
      undone = [...choice.hops, ...undone];
    }
    return working;
  }

  private bestChoice(working: WorkingLine, undone: readonly Hop[]): Choice | undefined {
    const line = working.text;
    const isWhole = (piece: Piece): boolean => !this.step.wrapped || !guessesLineEnd(line, piece);
    let best: Choice | undefined;
    for (const { hops, evidence, telltales } of leadsAfter(this.step, undone)) {
      const pieces = working.undoable(piecesUnlessNoise(line, hops), hops).filter(isWhole);
      const ruling = judge(line, placesOf(line, hops, pieces, inAnyLanguage(telltales)), evidence);
      if (ruling && ruling.score > (best?.score ?? 0) && surePieces(ruling).length > 0) best = { ...ruling, hops };
    }
    if (!this.step.others || oddness(line) < ODD || settles(best, line)) return best;
    for (const account of accountsOf(line)) {
      const pieces = surePieces(account);
      if (!account.sure || pieces.length === 0 || !pieces.every(isWhole)) continue;
      if (working.undoable(pieces, account.hops).length < pieces.length) continue;
      if (account.score > (best?.score ?? 0)) best = account;
      if (settles(best, line)) break;
    }
    return best;
  }
}

function surePieces(ruling: Ruling): Piece[] {
  return piecesIn(ruling).filter(({ rivals }) => !rivals);
}

/** A reading that is beyond doubt and leaves nothing odd ends the search. */
function settles(choice: Choice | undefined, line: string): boolean {
  if (!choice || choice.score < WEIGHTS.doubt) return false;
  return oddness(withPieces(line, piecesIn(choice), 'text')) < ODD;
}

const repairers = new Recent<LineRepairer>(PLANS_KEPT, () => 1);
const keys = new WeakMap<MojibakeStep, string>();

/** The same plan comes again with every block of a file. */
export function repairerFor(step: MojibakeStep): LineRepairer {
  const { kind, chains, others, wrapped, crowding } = step;
  const key = keys.get(step) ?? JSON.stringify([chains, others, wrapped, crowding]);
  keys.set(step, key);
  return repairers.get(key, () => new LineRepairer({ kind, chains, others, wrapped, crowding }));
}
