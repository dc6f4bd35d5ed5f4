import { type ReactNode, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import type { RepairSuggestion } from '../../shared/7-analysis/suggestions/suggestion';
import { useCall } from '../client/use-call';
import { countedFindings } from '../findings/counts';
import { addSteps } from '../state/recipes';
import { onTab, type Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Badge, Notice, Progress } from '../ui/notice';
import { BeforeAfter } from './before-after';
import { focusRepairPanel } from './panel-focus';
import { openPreviewDialog } from './preview-dialog';
import { startReview } from './review';
import { useSuggestions } from './use-suggestions';
import { startWalk } from './walk';

const MOST_SAMPLES = 3;
/** Counting reads the whole file. In a larger one the scan's count must do until the user asks for a preview. */
const COUNTED_UNASKED = 8e6;

interface CardProps {
  tab: Tab;
  suggestion: RepairSuggestion;
  /** The suggestion was made from the whole file, so its count is exact. */
  whole: boolean;
  first: boolean;
}

function Explanation({ tab, suggestion, whole, first }: CardProps): ReactNode {
  const { explanation, step, sure, samples, cause } = suggestion;
  const counting = useCall(
    'countChanges',
    !whole && tab.document.size <= COUNTED_UNASKED ? { ...onTab(tab), step } : undefined,
  );
  const scanned = sure && tab.scan?.complete ? tab.scan.causes[cause] : undefined;
  const exact = whole ? suggestion.count : (counting.value?.count ?? scanned);
  const atLeast = Math.max(suggestion.count, counting.progress?.count ?? 0, tab.scan?.causes[cause] ?? 0);
  const distinct = [...new Map(samples.map((sample) => [sample.before, sample])).values()];
  const apply = (): void => {
    addSteps(tab.id, step);
    focusRepairPanel();
  };
  return (
    <li className="card stack repair-card" aria-label={explanation}>
      <h3>{explanation}</h3>
      <div className="row">
        {sure ? (
          <Badge tone="success">Sure</Badge>
        ) : (
          <Badge>{step.kind === 'unescape' ? 'May be meant' : 'Possible'}</Badge>
        )}
        <span className="muted small numeric">
          {exact === undefined ? `At least ${counted(atLeast, 'place')}` : counted(exact, 'place')}
        </span>
      </div>
      <div className="stack tight">
        {distinct.slice(0, MOST_SAMPLES).map((sample) => (
          <BeforeAfter key={sample.before} {...sample} />
        ))}
      </div>
      <div className="row wrap repair-actions">
        <Button small variant={first && sure ? 'primary' : 'default'} onPress={apply}>
          Apply everywhere
        </Button>
        <Button small onPress={() => openPreviewDialog(tab, suggestion)}>
          Preview
        </Button>
        <Button small onPress={() => startWalk(tab, suggestion)}>
          Step through
        </Button>
        <Button small onPress={() => startReview(tab, suggestion)}>
          Review by kind
        </Button>
      </div>
    </li>
  );
}

/** The accounts of what happened to the text, the likeliest first. Guesses stay folded while something is sure. */
export function Explanations({ tab }: { tab: Tab }): ReactNode {
  const { value, failure } = useSuggestions(tab);
  const [showsGuesses, setShowsGuesses] = useState(false);
  if (failure) return <Notice tone="danger">{failure.message}</Notice>;
  if (!value) {
    return (
      <div className="stack tight repair-waiting">
        <span className="muted">Looking for garbled text…</span>
        <Progress label="Looking for garbled text" />
      </div>
    );
  }
  const { suggestions, whole } = value;
  const repaired = tab.recipe.steps.some(({ enabled }) => enabled);
  const [left] = (['mojibake', 'doubtful'] as const).filter((type) => tab.scan?.counts[type]);
  if (suggestions.length === 0 && tab.scan && left) {
    return (
      <Notice tone="warning">
        No repair of the whole file accounts for {countedFindings(tab.scan, left)}. See the Findings panel.
      </Notice>
    );
  }
  if (suggestions.length === 0) {
    const everywhere = whole || tab.scan?.complete;
    return (
      <Notice tone={everywhere ? 'success' : 'info'}>
        No garbled text {repaired ? 'is left' : 'was found'}
        {everywhere ? '' : ' in samples from across the file'}.
      </Notice>
    );
  }
  const shown = suggestions.filter(
    ({ sure, step }, index) => showsGuesses || sure || index === 0 || step.kind === 'unescape',
  );
  return (
    <>
      <h2 className="caption">What went wrong</h2>
      <ol className="stack repair-cards">
        {shown.map((suggestion, index) => (
          <Explanation key={suggestion.cause} tab={tab} suggestion={suggestion} whole={whole} first={index === 0} />
        ))}
      </ol>
      {(showsGuesses || shown.length < suggestions.length) && (
        <Button variant="link" onPress={() => setShowsGuesses(!showsGuesses)}>
          {showsGuesses
            ? 'Hide less likely explanations'
            : `Show ${counted(suggestions.length - shown.length, 'less likely explanation')}`}
        </Button>
      )}
    </>
  );
}
