import './review.css';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { printable, startOfText } from '../../shared/1-text/printable';
import { describeStep } from '../../shared/4-steps/describe-step';
import { MAX_TYPED_OVER } from '../../shared/4-steps/frame/limits';
import { kindOf } from '../../shared/4-steps/kinds';
import { FINDING_TYPES } from '../../shared/7-analysis/findings/finding';
import { runCommand } from '../commands/registry';
import { addSteps, changeRecipe } from '../state/recipes';
import { select } from '../state/selection';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { focusContent } from '../workspace/focus';
import { GroupName } from './group-name';
import { hidePlace, holdPlace, INTERRUPTIONS, leavePlace, type Shown, useShownPlace } from './hover';

const GAP = 14;
const MOST_READINGS = 3;

interface Action {
  label: string;
  run(): void;
}

function actionsFor({ tab, place }: Shown): Action[] {
  const { start, end, finding, after, readings = [], step: index } = place;
  const range = { start, end };
  if (!finding) {
    const step = tab.recipe.steps[index ?? -1];
    // What was typed or fixed in one place is taken back by undo, or by removing its step.
    if (index === undefined || kindOf(step).place || step.kind === 'typed') return [];
    const skipping = { ...step, except: [...(step.except ?? []), range] };
    const run = (): void =>
      changeRecipe(tab.id, (recipe) => ({ ...recipe, steps: recipe.steps.with(index, skipping) }));
    return [{ label: 'Leave this place as it was', run }];
  }
  if (start === end || end - start > MAX_TYPED_OVER) return [];
  const write = (label: string, text: string): Action => ({
    label,
    run: () => addSteps(tab.id, { kind: 'edit', enabled: true, range, text }),
  });
  if (after !== undefined) return [write('Fix this place', after)];
  const type = (): void => {
    select(tab.id, range);
    void runCommand('repair.type');
  };
  return [
    ...readings.slice(0, MOST_READINGS).map(({ text }) => write(`Use “${printable(startOfText(text, 24))}”`, text)),
    { label: 'Type a replacement…', run: type },
  ];
}

function Card({ shown }: { shown: Shown }): ReactNode {
  const { tab, place, x, y, takesFocus } = shown;
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = card.current;
    if (!element) return;
    const { offsetWidth: width, offsetHeight: height } = element;
    element.style.left = `${Math.max(0, Math.min(x - GAP, innerWidth - width - GAP))}px`;
    element.style.top = `${y + GAP + height > innerHeight ? Math.max(0, y - GAP - height) : y + GAP}px`;
    if (takesFocus) (element.querySelector('button') ?? element).focus();
  }, [x, y, takesFocus]);
  useEffect(() => {
    const leave = (event: Event): void => {
      const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
      if (!isEscape && card.current?.contains(event.target as Node)) return;
      hidePlace();
      if (isEscape && takesFocus) focusContent();
    };
    for (const name of INTERRUPTIONS) addEventListener(name, leave, true);
    return () => {
      for (const name of INTERRUPTIONS) removeEventListener(name, leave, true);
    };
  }, [takesFocus]);

  const { finding, step } = place;
  const actions = actionsFor(shown);
  const press =
    ({ run }: Action) =>
    (): void => {
      hidePlace();
      focusContent();
      run();
    };
  return (
    <section
      ref={card}
      className="place-card stack"
      aria-label="This place"
      tabIndex={-1}
      onPointerEnter={holdPlace}
      onPointerLeave={leavePlace}
    >
      <GroupName before={place.match} after={place.after} type={finding?.type} />
      <p className="muted small">
        {!finding && step === undefined && 'These bytes were edited. The file itself is untouched.'}
        {step !== undefined && `Changed by step ${step + 1}. ${describeStep(tab.recipe.steps[step])}.`}
        {finding && (place.after === undefined ? finding.message : FINDING_TYPES[finding.type].explanation)}
      </p>
      {actions.length > 0 && (
        <div className="row wrap">
          {actions.map((action, index) => (
            <Button key={index} small onPress={press(action)}>
              {action.label}
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}

/** The before and after of one marked place, and a way to fix just that. */
export function PlaceCard({ tab }: { tab: Tab }): ReactNode {
  const { shown } = useShownPlace();
  const isStale = shown !== undefined && (shown.tab.document !== tab.document || shown.tab.recipe !== tab.recipe);
  useEffect(() => {
    if (isStale) hidePlace();
  }, [isStale]);
  return shown && !isStale && <Card shown={shown} />;
}
