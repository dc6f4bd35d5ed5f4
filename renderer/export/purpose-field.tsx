import { type ReactNode, useState } from 'react';
import type { Writing } from '../../shared/5-recipe/recipe';
import type { Tab } from '../state/tabs';
import { RadioGroup } from '../ui/fields';
import { retargeted } from '../ui/writing-options';
import { fileTypeOf, purposesFor, rememberedPurpose, rememberPurpose, serves } from './purposes';

const OTHER = { id: 'other', label: 'Other' };

interface Props {
  tab: Tab;
  isDisabled: boolean;
  onChange(changes: Partial<Writing>): void;
}

export function PurposeField({ tab, isDisabled, onChange }: Props): ReactNode {
  const { write } = tab.recipe;
  const purposes = purposesFor(tab);
  const remembered = rememberedPurpose(tab);
  // Two purposes can mean the same settings, so the settings alone do not tell which was chosen.
  const [chosen, setChosen] = useState(remembered?.id);
  const served = chosen === OTHER.id ? [] : purposes.filter((purpose) => serves(write, purpose));
  const shown = served.find(({ id }) => id === chosen) ?? served.at(-1);
  const choose = (id: string): void => {
    const purpose = purposes.find((other) => other.id === id);
    setChosen(id);
    rememberPurpose(tab, purpose);
    if (!purpose) return;
    const { target } = purpose;
    onChange(target.encoding === write.encoding ? target : { ...retargeted(target.encoding), ...target });
  };
  return (
    <div className="stack tight">
      <RadioGroup
        segmented
        label="For"
        options={[...purposes, OTHER].map(({ id, label }) => ({ id, label }))}
        value={shown?.id ?? OTHER.id}
        isDisabled={isDisabled}
        onChange={choose}
      />
      <p className="muted small">
        {shown?.description ?? 'As set below.'}
        {shown && shown.id === remembered?.id && ` Remembered for .${fileTypeOf(tab)} files.`}
      </p>
    </div>
  );
}
