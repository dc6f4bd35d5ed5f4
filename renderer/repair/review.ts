// A review takes the user through the groups of changes that one step would make, to accept or skip each.
import { create } from 'zustand';
import { CHARACTER_CLASSES } from '../../shared/1-text/character-types';
import type { Group } from '../../shared/4-steps/frame/group';
import { kindOf } from '../../shared/4-steps/kinds';
import { type Step, textKey } from '../../shared/5-recipe/recipe';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import type { Trial } from './trial';

export interface Review extends Trial {
  tabId: string;
  /** Of the recipe that the groups are counted in. */
  textKey: string;
  /** What becomes of every group but the `others`, also of those not listed. */
  usually: 'accepted' | 'skipped';
  others: Group[];
}

const useReviews = create<{ review?: Review }>(() => ({}));

export function setReview(review: Review | undefined): void {
  useReviews.setState({ review });
}

export function startReview(tab: Tab, { explanation, step, tidyings }: Trial): void {
  setReview({
    explanation,
    step,
    tidyings,
    tabId: tab.id,
    textKey: textKey(tab.recipe),
    usually: 'accepted',
    others: [],
  });
  showPanel('repair');
}

/** The tab's review. Any change to the text hides it. */
export function useReview(tab: Tab): Review | undefined {
  const { review } = useReviews();
  return review?.tabId === tab.id && review.textKey === textKey(tab.recipe) ? review : undefined;
}

/** The trial's steps, kept to what was accepted. `accepted` are the listed groups among that. */
export function reviewedSteps({ step, tidyings = [], usually, others }: Review, accepted: readonly Group[]): Step[] {
  if (usually === 'accepted' && others.length === 0) return [step, ...tidyings];
  // A tidying would otherwise go on to change the characters inside the places that were skipped.
  const kept = tidyings.flatMap((tidying) => {
    const type = kindOf(tidying).characterType?.(tidying);
    const onlyGroups = accepted.filter(
      ({ before }) => type && new RegExp(`^[${CHARACTER_CLASSES[type]}]$`).test(before),
    );
    return onlyGroups.length > 0 ? [{ ...tidying, onlyGroups }] : [];
  });
  return [usually === 'accepted' ? { ...step, exceptGroups: others } : { ...step, onlyGroups: others }, ...kept];
}
