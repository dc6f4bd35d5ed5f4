import type { ReactNode } from 'react';
import { Checkbox, type Option, RadioGroup } from '../ui/fields';
import type { Layout } from './use-merge';

const ARRANGEMENTS: Option<'stacked' | 'columns'>[] = [
  { id: 'stacked', label: 'One after another' },
  { id: 'columns', label: 'Side by side' },
];

const SEPARATORS: Option<NonNullable<Layout['sideBySide']>>[] = [
  { id: ',', label: 'Comma' },
  { id: ';', label: 'Semicolon' },
  { id: '\t', label: 'Tab' },
  { id: '|', label: 'Bar' },
];

interface Props {
  layout: Layout;
  isDisabled: boolean;
  onChange(layout: Layout): void;
}

export function LayoutFields({ layout: { headerOnce, sideBySide }, isDisabled, onChange }: Props): ReactNode {
  return (
    <div className="row wrap">
      <RadioGroup
        label="Join the files"
        hideLabel
        segmented
        options={ARRANGEMENTS}
        value={sideBySide ? 'columns' : 'stacked'}
        isDisabled={isDisabled}
        onChange={(id) => onChange({ headerOnce, sideBySide: id === 'columns' ? ',' : undefined })}
      />
      {sideBySide ? (
        <>
          <span className="muted">Each file is a column, separated by</span>
          <RadioGroup
            label="Separator"
            hideLabel
            segmented
            options={SEPARATORS}
            value={sideBySide}
            isDisabled={isDisabled}
            onChange={(separator) => onChange({ headerOnce, sideBySide: separator })}
          />
        </>
      ) : (
        <Checkbox isSelected={headerOnce} isDisabled={isDisabled} onChange={(on) => onChange({ headerOnce: on })}>
          Keep only the first header line
        </Checkbox>
      )}
    </div>
  );
}
