import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { CUT_REACH, type CutChooser, cutAfter } from '../../../1-text/edits/line-wise';
import { once } from '../../../1-text/once';
import { causeOf } from '../chain/explain';
import { DEEPEST } from '../chain/limits';
import type { Hop, MojibakeStep } from '../chain/schema';
import { isMarked, marksFor } from '../gate/marks';
import { ODD, oddness, oddWeight } from '../gate/oddness';
import { type Piece, withPieces } from '../undo/piece';
import { isUtf8, showsItself, undoChain } from '../undo/undo-chain';
import { cutChooser } from './choose-cut';
import { LineCost, surprise } from './cost';
import { judge } from './judge';
import { withLayersBeneath } from './layers';
import { type Lead, leadsAfter } from './leads';
import { knownMistakes, type Mistake, mistakesFor, utf8Mistakes } from './mistakes';
import { Recent } from './recent';
import { type Shortcut, shortcutOf, takeShortcut } from './shortcut';
import { WorkingLine } from './working-line';

/** Enough for three mistakes on top of one another and some others beside them. */
const ROUNDS = 6;
/** A mistake between legacy encodings that the plan does not know is tried only on lines this strange. */
const UNPLANNED_LEGACY = { rarest: 19, oddness: 12, surprise: 24 };

/** In units: the least that is taken of a long line at a time. */
const PASSAGE = 256;
/** In bits: a reading that wins by this much and leaves nothing odd ends the search. */
const CONVINCING = 12;
/** A reading that leaves more than this much oddness, and this share of what there was, explains nothing. */
const NOISE = { weight: 100, share: 0.6 };

/** In units of text. Files repeat themselves, and a view or a scan reads the edges of its blocks twice. */
const REMEMBERED = 2 ** 17;
const PLANS_KEPT = 4;

interface Choice {
  hops: readonly Hop[];
  pieces: Piece[];
  score: number;
}

/** Repairs single lines by a plan. */
export class LineRepairer {
  readonly marks: Uint8Array | undefined;
  readonly shortcut: Shortcut | undefined;
  readonly chooseCut: CutChooser;
  private readonly causes: Set<string>;
  private readonly searched = new Recent<readonly TextEdit[]>(REMEMBERED);

  constructor(private readonly step: MojibakeStep) {
    const lastHops = step.chains.map(({ hops }) => hops[hops.length - 1]);
    this.marks = lastHops.length > 0 ? marksFor(lastHops) : undefined;
    this.shortcut = shortcutOf(step);
    this.chooseCut = cutChooser(step.chains.map(({ hops }) => hops));
    this.causes = new Set(step.chains.map(({ hops }) => causeOf(hops)));
  }

  /** The edits for one line, which has no line end in it and starts at `offset`. */
  edits(line: string, offset: number): TextEdit[] {
    if (!this.isSuspect(line)) return [];
    const edits = this.byShortcut(line)?.edits(offset) ?? this.byPassage(line, offset);
    return this.step.others ? edits : edits.filter(({ cause = '' }) => this.causes.has(cause));
  }

  private isSuspect(text: string): boolean {
    return oddness(text) >= ODD || (this.marks !== undefined && isMarked(text, this.marks));
  }

  /** A long line is searched a passage at a time, so that only its suspect parts cost anything. */
  private byPassage(line: string, offset: number): TextEdit[] {
    const edits: TextEdit[] = [];
    for (let from = 0, to = 0; from < line.length; from = to) {
      const isLast = line.length - from < PASSAGE + CUT_REACH;
      to = isLast ? line.length : cutAfter(line, from + PASSAGE, this.chooseCut);
      const passage = line.slice(from, to);
      if (!this.isSuspect(passage)) continue;
      const start = offset + from;
      for (const edit of this.editsOfPassage(passage))
        edits.push({ ...edit, from: start + edit.from, to: start + edit.to });
    }
    return edits;
  }

  private editsOfPassage(passage: string): readonly TextEdit[] {
    return this.searched.get(passage, () => (this.byShortcut(passage) ?? this.search(passage)).edits(0));
  }

  private byShortcut(line: string): WorkingLine | undefined {
    return this.shortcut && this.marks && takeShortcut(line, this.shortcut, this.marks);
  }

  private search(line: string): WorkingLine {
    const working = new WorkingLine(line);
    let undone: readonly Hop[] = [];
    for (let round = 0; round < ROUNDS && this.isSuspect(working.text); round++) {
      const choice = this.bestChoice(working, undone);
      if (!choice) break;
      working.apply(choice.pieces, choice.hops);
      undone = [...choice.hops, ...undone];
    }
    return working;
  }

  private bestChoice(working: WorkingLine, undone: readonly Hop[]): Choice | undefined {
    const line = working.text;
    let before: LineCost | undefined;
    let best: Choice | undefined;
    const tried = new Set<string>();
    const consider = ({ hops, evidence }: Lead): void => {
      const pieces = working.withinDepth(undoChain(line, hops), hops);
      if (pieces.length === 0) return;
      // Leads come likeliest first, so one that reads the same as an earlier one cannot win.
      const reading = withPieces(line, pieces, 'text');
      if (tried.has(reading)) return;
      tried.add(reading);
      before ??= new LineCost(line);
      const ruling = judge(before, hops, pieces);
      if (ruling && ruling.gain + evidence > (best?.score ?? 0)) {
        best = { hops, pieces: ruling.pieces, score: ruling.gain + evidence };
      }
    };
    leadsAfter(this.step, undone).forEach(consider);
    const isSettled = (): boolean =>
      best !== undefined && best.score >= CONVINCING && oddness(withPieces(line, best.pieces, 'text')) < ODD;
    const odd = oddness(line);
    if (!this.step.others || odd < ODD || isSettled()) return best;
    const weight = oddWeight(line);
    for (const { hop, rarity } of unplannedMistakes(line, odd)) {
      if (!lessensOddity(line, weight, hop)) continue;
      for (const candidate of withLayersBeneath(line, { hops: [hop], rarity }, DEEPEST)) {
        consider({ hops: candidate.hops, evidence: -candidate.rarity });
      }
      if (isSettled()) break;
    }
    return best;
  }
}

const repairers = new Recent<LineRepairer>(PLANS_KEPT, () => 1);

/** The same plan comes again with every block of a file. */
export function repairerFor({ kind, chains, others }: MojibakeStep): LineRepairer {
  return repairers.get(JSON.stringify([chains, others]), () => new LineRepairer({ kind, chains, others }));
}

const otherCommonMistakes = once(() =>
  knownMistakes().filter(
    ({ hop, rarity }) => !showsItself(hop) && (isUtf8(hop.writtenAs) || rarity <= UNPLANNED_LEGACY.rarest),
  ),
);

/** Misread UTF-8 first. The rest cost more to rule out, and are not reached once that settles the line. */
function* unplannedMistakes(line: string, odd: number): Iterable<Mistake> {
  yield* mistakesFor(line, odd, utf8Mistakes());
  if (odd < UNPLANNED_LEGACY.oddness || surprise(new LineCost(line)) < UNPLANNED_LEGACY.surprise) return;
  yield* mistakesFor(line, odd, otherCommonMistakes());
}

/** A cheap test that spares the language model the correct lines, and the noise, in which a few bytes happen to fit. */
function lessensOddity(line: string, weight: number, hop: Hop): boolean {
  const pieces = undoChain(line, [hop]);
  if (pieces.length === 0) return false;
  const left = oddWeight(withPieces(line, pieces, 'text'));
  return left < weight && left <= Math.max(NOISE.weight, NOISE.share * weight);
}
