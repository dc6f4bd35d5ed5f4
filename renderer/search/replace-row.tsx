import type { ReactNode } from 'react';
import { UserError } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { MAX_PATTERN_LENGTH } from '../../shared/4-steps/frame/limits';
import { literalText, typedBytes } from '../../shared/4-steps/replace/pattern';
import type { Pattern, StepOf } from '../../shared/5-recipe/recipe';
import type { Hit } from '../../shared/7-analysis/search/hit';
import { engine } from '../client/bridge';
import { useJob } from '../client/use-job';
import { addSteps, changeRecipe } from '../state/recipes';
import { getTab, onTab, type Tab } from '../state/tabs';
import { edgesOf, selectionOfRange } from '../state/text-selection';
import { replaceText } from '../typing/edit-text';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';
import { goToHit, isSelectedHit } from './go-to-hit';
import { useQuery } from './query';
import { withBytesReplaced, withHitReplaced } from './replacing';
import type { Search } from './use-search';

const PLACEHOLDERS: Record<Pattern['mode'], string> = {
  text: 'Replace with',
  regex: 'Replace with: $1, \\t, \\n',
  hex: 'Replace with bytes',
};

function replaceStep(pattern: Pattern, replacement: string): StepOf<'replace'> {
  // A bad replacement must fail here, not in every view of the recipe.
  if (pattern.mode !== 'regex') (pattern.mode === 'hex' ? typedBytes : literalText)(replacement);
  return { kind: 'replace', enabled: true, pattern, replacement };
}

/** A step is kept to bytes, and these do not tell the hit from the text beside it. So it is typed over. */
async function replaceInChangedText(tab: Tab, { pattern, replacement }: StepOf<'replace'>, hit: Hit): Promise<void> {
  if (pattern.mode === 'regex' && /[$\\]/.test(replacement)) {
    throw new UserError('usage', 'This hit is in text that you have changed. Type over it, or use Replace all.');
  }
  const text = pattern.mode === 'regex' ? replacement : literalText(replacement);
  await replaceText(tab.id, text, { bytes: selectionOfRange(hit) });
  await goToHit(getTab(tab.id) ?? tab, 'forward');
}

/** Replaces the hit that is selected, if one is, and goes on to the next. */
async function replaceSelected(tab: Tab, step: StepOf<'replace'>): Promise<void> {
  const { start, end } = tab.selection;
  const hit = await engine('nearestHit', {
    ...onTab(tab),
    pattern: step.pattern,
    ...edgesOf(tab.selection).from,
    direction: 'forward',
  });
  const isSelected = hit !== undefined && isSelectedHit(tab, hit);
  if (isSelected && hit.span) return replaceInChangedText(tab, step, hit);
  if (isSelected) changeRecipe(tab.id, (recipe) => withHitReplaced(recipe, step, hit));
  const newEnd = step.pattern.mode === 'hex' ? start + typedBytes(step.replacement).length : end;
  const selection = isSelected ? { start, end: newEnd } : tab.selection;
  await goToHit({ ...(getTab(tab.id) ?? tab), selection }, 'forward');
}

export function ReplaceRow({ tab, pattern, search }: { tab: Tab; pattern?: Pattern; search: Search }): ReactNode {
  const { mode, replacement } = useQuery();
  const counting = useJob('countChanges');
  const { result } = search;
  // A step that overruns would stop every view and export, so the whole file must have been searched first.
  const canReplace = pattern && result && result.count > 0 && !result.overrun && !(search.running && mode === 'regex');
  const canReplaceAll = canReplace && !search.running && !counting.running;

  const replaceOne = async (): Promise<void> => {
    if (canReplace) await replaceSelected(tab, replaceStep(pattern, replacement));
  };
  const replaceAll = async (): Promise<void> => {
    if (!canReplaceAll) return;
    const step = replaceStep(pattern, replacement);
    const changes = await counting.run({ ...onTab(tab), step });
    if (!changes) return;
    const cutsCharacters = mode === 'hex' && changes.count !== result.count;
    if (cutsCharacters && result.count > result.hits.length) {
      throw new UserError(
        'usage',
        `Some hits are not whole characters, and at most ${counted(result.hits.length, 'hit')} of that kind can be replaced at once.`,
      );
    }
    if (cutsCharacters) changeRecipe(tab.id, (recipe) => withBytesReplaced(recipe, result.hits, replacement));
    else if (changes.count > 0) addSteps(tab.id, step);
    toast(`Replaced ${counted(cutsCharacters ? result.count : changes.count, 'hit')}.`, { tone: 'success' });
  };
  return (
    <div className="row wrap">
      <TextField
        mono
        hideLabel
        className="find-field"
        label="Replace with"
        placeholder={PLACEHOLDERS[mode]}
        maxLength={MAX_PATTERN_LENGTH}
        value={replacement}
        error={counting.failure?.message}
        onChange={(typed) => useQuery.setState({ replacement: typed })}
        onKeyDown={({ key, ctrlKey, metaKey, nativeEvent }) => {
          if (key === 'Enter' && !nativeEvent.isComposing)
            (ctrlKey || metaKey ? replaceAll : replaceOne)().catch(reportError);
        }}
      />
      <Button isDisabled={!canReplace} onPress={() => void replaceOne().catch(reportError)}>
        Replace
      </Button>
      <Button isDisabled={!canReplaceAll} onPress={() => void replaceAll().catch(reportError)}>
        Replace all
      </Button>
      {counting.running && (
        <div className="row find-status">
          <Progress label="Replacing" {...counting.progress} />
          <Button small onPress={counting.cancel}>
            Cancel
          </Button>
        </div>
      )}
    </div>
  );
}
