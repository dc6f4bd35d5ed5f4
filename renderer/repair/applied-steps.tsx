import { FolderOpen, Redo2, Save, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { describeStep } from '../../shared/4-steps/describe-step';
import type { Step } from '../../shared/5-recipe/recipe';
import { CommandButton } from '../commands/command-button';
import { changeRecipe } from '../state/recipes';
import type { Tab } from '../state/tabs';
import { IconButton } from '../ui/button';
import { Checkbox } from '../ui/fields';
import { focusRepairPanel } from './panel-focus';

export function AppliedSteps({ tab }: { tab: Tab }): ReactNode {
  const { steps, byteEdits } = tab.recipe;
  const replaceStep = (index: number, ...by: Step[]): void =>
    changeRecipe(tab.id, (recipe) => ({ ...recipe, steps: recipe.steps.toSpliced(index, 1, ...by) }));
  const remove = (index: number): void => {
    replaceStep(index);
    focusRepairPanel();
  };
  return (
    <section className="stack tight" aria-label="Applied steps">
      <div className="row repair-heading">
        <h2 className="caption grow">Applied steps</h2>
        <CommandButton small id="edit.undo" icon={<Undo2 />} />
        <CommandButton small id="edit.redo" icon={<Redo2 />} />
      </div>
      {byteEdits.length > 0 && (
        <p className="muted small">{counted(byteEdits.length, 'byte edit')} in the hex pane, made before any step.</p>
      )}
      {steps.length === 0 && (
        <p className="muted small">None yet. Steps change what you see and export, never the file itself.</p>
      )}
      <ol className="repair-steps">
        {steps.map((step, index) => (
          <li key={index} className="row" data-enabled={step.enabled}>
            <Checkbox isSelected={step.enabled} onChange={(enabled) => replaceStep(index, { ...step, enabled })}>
              {describeStep(step)}
            </Checkbox>
            <IconButton small label={`Remove step ${index + 1}`} icon={<X />} onPress={() => remove(index)} />
          </li>
        ))}
      </ol>
      <div className="row wrap repair-actions repair-recipe">
        <CommandButton small id="recipe.save" icon={<Save />}>
          Save recipe…
        </CommandButton>
        <CommandButton small id="recipe.load" icon={<FolderOpen />}>
          Load recipe…
        </CommandButton>
      </div>
    </section>
  );
}
