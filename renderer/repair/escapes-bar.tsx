import type { ReactNode } from 'react';
import type { RepairSuggestion } from '../../shared/7-analysis/suggestions/suggestion';
import { useCall } from '../client/use-call';
import { typesFound } from '../findings/counts';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Offer } from '../workspace/offer';
import { openPreviewDialog } from './preview-dialog';

/** `&amp;` and `%20` are nearly always meant; an escaped letter is what people come to have decoded. */
function hidesLetters({ samples }: RepairSuggestion): boolean {
  const letters = (text: string): number => text.match(/(?![a-z])\p{L}/giu)?.length ?? 0;
  return samples.some(({ before, after }) => letters(after) > letters(before));
}

/** Offers to decode escapes, once nothing graver is left. */
export function EscapesBar({ tab }: { tab: Tab }): ReactNode {
  const isDeclined = tab.declined.includes('escapes');
  const isCalm = tab.scan?.complete && typesFound(tab.scan, 'damage').length === 0;
  const escapes = useCall('suggestEscapes', isCalm && !isDeclined ? onTab(tab) : undefined).value?.find(hidesLetters);
  if (!escapes) return null;
  const preview = (
    <Button small onPress={() => openPreviewDialog(tab, escapes)}>
      Decode…
    </Button>
  );
  return (
    <Offer tab={tab} id="escapes" action={preview}>
      Some letters are {escapes.explanation.replace(/^W/, 'w')}. That may be meant, so they are left as they are.
    </Offer>
  );
}
