import { piecesOf } from '../../1-text/edits/line-wise';
import { type MappedText, sliceText } from '../../1-text/mapped-text';
import { repairerFor } from '../../4-steps/mojibake/search/line-repairer';
import type { Doubt, DoubtContext, Doubter, DoubtKind } from './doubt';
import { garbled } from './garbled';
import { misread } from './misread';

/** Where two doubts overlap, that of the earlier kind stands. */
const DOUBT_KINDS: Record<string, DoubtKind<unknown>> = { garbled, misread };

/** The plan of each kind of doubt that a file can hold. Plain data. */
export type DoubtPlan = Record<string, unknown>;

export function planDoubts(context: DoubtContext, samples: readonly string[]): DoubtPlan {
  // No reading explains noise, and asking that of each field would take long.
  const kinds = context.repair.crowding === 'noise' ? { garbled } : DOUBT_KINDS;
  const plans = Object.entries<DoubtKind<unknown>>(kinds).map(([name, kind]) => [name, kind.plan(context, samples)]);
  return Object.fromEntries(plans.filter(([, plan]) => plan !== undefined));
}

type Span = Pick<Doubt, 'from' | 'to'>;

/** The spans of `others` that overlap none of `taken`. Both are in order. */
export function apartFrom<Other extends Span>(taken: readonly Span[], others: readonly Other[]): Other[] {
  let next = 0;
  return others.filter(({ from, to }) => {
    while (next < taken.length && taken[next].to <= from) next++;
    return next === taken.length || taken[next].from >= to;
  });
}

function findInPieces(doubter: Doubter, mapped: MappedText, { repair }: DoubtContext): Doubt[] {
  return piecesOf(mapped, repairerFor(repair).chooseCut).flatMap(([start, end]) =>
    doubter
      .find(sliceText(mapped, start, end))
      .map((doubt) => ({ ...doubt, from: doubt.from + start, to: doubt.to + start })),
  );
}

/** Every kind of doubt at once, in a text with lines of any length. */
export function createDoubter(plan: DoubtPlan, context: DoubtContext): Doubter {
  const doubters = Object.entries(plan).map(([name, own]) => DOUBT_KINDS[name].create(own, context));
  return {
    find: (mapped) =>
      doubters.reduce<Doubt[]>(
        (found, doubter) =>
          found.concat(apartFrom(found, findInPieces(doubter, mapped, context))).sort((a, b) => a.from - b.from),
        [],
      ),
    isIdle: (utf8) => doubters.every((doubter) => doubter.isIdle(utf8)),
    linesInDoubt: (lines) => doubters.flatMap((doubter) => doubter.linesInDoubt(lines)),
  };
}
