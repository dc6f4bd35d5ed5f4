import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { Recipe, Writing } from '../../shared/5-recipe/recipe';
import { canKeepInvalid, invalidPolicy } from '../../shared/6-pipeline/general/keep-invalid';
import type { Tally } from '../../shared/6-pipeline/general/report';
import { Button } from '../ui/button';
import { type Option, RadioGroup } from '../ui/fields';
import { ToneIcon } from '../ui/notice';

const CHOICES: Option<Writing['onInvalid']>[] = [
  { id: 'fail', label: 'Do not export' },
  { id: 'keep', label: 'Keep as they are' },
  { id: 'replace', label: 'Replace' },
  { id: 'escape', label: 'Escape' },
  { id: 'drop', label: 'Drop' },
];

const EFFECTS: Record<Writing['onInvalid'], string> = {
  fail: 'They may be text in another encoding: try “Read as” before you give them up.',
  keep: 'They are written back unchanged, and stay invalid.',
  replace: 'Each becomes \ufffd, or ? where the target lacks that.',
  escape: 'Each byte is spelled out, as in \\xE9, so it can be recovered.',
  drop: 'They are left out of the copy.',
};

interface Props {
  recipe: Recipe;
  invalid: Tally;
  onChange(changes: Partial<Writing>): void;
  onJump(offset: number): void;
}

export function InvalidBytes({ recipe, invalid, onChange, onJump }: Props): ReactNode {
  const policy = invalidPolicy(recipe);
  return (
    <section className="stack export-section" aria-label="Invalid bytes">
      <div className="row">
        <ToneIcon tone="warning" />
        <h3 className="grow">
          {counted(invalid.count, 'byte sequence is', 'byte sequences are')} invalid in{' '}
          {encodingTitle(recipe.read.encoding)}
        </h3>
        <Button variant="link" onPress={() => onJump(invalid.firstOffset)}>
          {invalid.count > 1 ? 'Show the first' : 'Show it'}
        </Button>
      </div>
      <RadioGroup
        segmented
        hideLabel
        label="Invalid bytes"
        options={CHOICES.filter(({ id }) => id !== 'keep' || canKeepInvalid(recipe))}
        value={policy}
        onChange={(onInvalid) => onChange({ onInvalid })}
      />
      <p className="muted small">{EFFECTS[policy]}</p>
    </section>
  );
}
