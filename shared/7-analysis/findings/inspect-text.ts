import type { ByteRange } from '../../1-text/byte-source';
import { indexAfter } from '../../1-text/caret';
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { piecesOf } from '../../1-text/edits/line-wise';
import { indexAtOffset, type MappedText, sliceText } from '../../1-text/mapped-text';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import { lostTextFinder, mojibakeFinder } from '../../4-steps/mojibake/finder';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import type { Doubt, Doubter } from '../doubt/doubt';
import { apartFrom } from '../doubt/doubters';
import { type Counter, isLineEnding } from './counts';
import type { InspectionPlan } from './plan';
import { walkText } from './walk-text';

/** Garbled text with its repair as `text`, or lost text with the account of the loss. */
interface SureDamage extends TextEdit {
  type: 'mojibake' | 'lost-text';
}

export type Damage = SureDamage | (Doubt & { type: 'doubtful' });

export type Visitor = (counter: Counter, from: number, to: number, damage?: Damage) => void;

function merged(some: Damage[], more: Damage[]): Damage[] {
  return more.length === 0 ? some : some.concat(more).sort((a, b) => a.from - b.from);
}

/** By position. */
function findDamage(mapped: MappedText, repair: MojibakeStep, doubter?: Doubter): Damage[] {
  const typed = (type: SureDamage['type'], finder: EditFinder): Damage[] =>
    finder.find(mapped, true).edits.map(({ from, to, text, cause }) => ({ type, from, to, text, cause }));
  const garbled = typed('mojibake', mojibakeFinder(repair));
  const lost = typed('lost-text', lostTextFinder(repair));
  const sure = merged(garbled, lost);
  const doubts = apartFrom(sure, doubter?.find(mapped) ?? []).map((doubt): Damage => ({ ...doubt, type: 'doubtful' }));
  return merged(sure, doubts);
}

/** In units: little enough for the repair to remember its lines from one kind of damage to the next. */
const SEARCHED_AT_ONCE = 16 * 1024;

/** In the lines, or the pieces of long ones, that the units from `first` to `last` touch. The rest is only context. */
function* damageAround(
  mapped: MappedText,
  [first, last]: [number, number],
  repair: MojibakeStep,
  doubter?: Doubter,
): Iterable<Damage> {
  const { text } = mapped;
  const lineStart = text.slice(0, first).lastIndexOf('\n') + 1;
  for (const [start, end] of piecesOf(mapped, repairerFor(repair).chooseCut)) {
    const piece = text.slice(0, end);
    for (let from = Math.max(start, lineStart), to = from; from < Math.min(end, last) && end > first; from = to) {
      to = piece.indexOf('\n', Math.min(from + SEARCHED_AT_ONCE, last - 1)) + 1 || end;
      for (const damage of findDamage(sliceText(mapped, from, to), repair, doubter)) {
        damage.from += from;
        damage.to += from;
        yield damage;
      }
    }
  }
}

/** What a repair would take care of is not reported twice, but line ends and lost characters always count. */
function standsInsideDamage(counter: Counter, damage: Damage): boolean {
  if (damage.type === 'doubtful') return true;
  if (counter === 'replacement') return damage.type === 'mojibake' && damage.text.includes('\ufffd');
  return counter === 'invalid' || isLineEnding(counter);
}

/**
 * Visits everything that starts in a range of a text that has the range's context around it. The result for two
 * neighbouring ranges adds up to that for both. Without a plan, garbled and lost text are not looked for.
 */
export function inspectText(
  mapped: MappedText,
  range: ByteRange,
  { plan, doubter, nelEndsLine }: { plan?: InspectionPlan; doubter?: Doubter; nelEndsLine: boolean },
  visit: Visitor,
): void {
  const first = indexAtOffset(mapped, range.start);
  const last = indexAfter(mapped, range);
  const visitOne: Visitor = (counter, from, to) =>
    visit(counter === 'invalid' && mapped.starts[from] === plan?.truncated?.start ? 'truncated' : counter, from, to);
  let walked = first;
  const walkUpTo = (stop: number, visitor: Visitor): void => {
    walkText(mapped.text, walked, Math.min(stop, last), nelEndsLine, visitor);
    walked = Math.max(walked, stop);
  };
  for (const damage of plan && !plan.isUnread ? damageAround(mapped, [first, last], plan.repair, doubter) : []) {
    if (damage.from >= last) break;
    walkUpTo(damage.from, visitOne);
    if (damage.from >= first) visit(damage.type, damage.from, damage.to, damage);
    walkUpTo(damage.to, (counter, from, to) => {
      if (standsInsideDamage(counter, damage)) visitOne(counter, from, to);
    });
  }
  walkUpTo(last, visitOne);
}
