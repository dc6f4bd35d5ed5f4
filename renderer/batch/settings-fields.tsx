import type { ReactNode } from 'react';
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import { type Writing, writingOf } from '../../shared/5-recipe/recipe';
import type { BatchSettings } from '../../shared/9-protocol/batch';
import { EncodingSelect } from '../ui/encoding-select';
import { Checkbox, type Option } from '../ui/fields';
import { Select } from '../ui/select';
import { VerifyCheckbox } from '../ui/verify-checkbox';
import { COMMON_TARGETS, LINE_END_OPTIONS, retargeted } from '../ui/writing-options';

export const DEFAULT_SETTINGS: BatchSettings = { write: writingOf('utf-8'), repair: false };

const ON_UNMAPPABLE: Option<Writing['onUnmappable']>[] = [
  { id: 'fail', label: 'Refuse the file', description: 'Nothing is lost' },
  { id: 'translit', label: 'Transliterate', description: 'é becomes e, and © becomes (C)' },
  { id: 'replace', label: 'Replace with ?' },
  { id: 'escape', label: 'Escape', description: 'é becomes \\u00E9' },
  { id: 'drop', label: 'Drop' },
];

const ON_INVALID: Option<Writing['onInvalid']>[] = [
  { id: 'fail', label: 'Refuse the file', description: 'Nothing is lost' },
  { id: 'replace', label: 'Replace with U+FFFD' },
  { id: 'escape', label: 'Escape', description: 'The byte E9 becomes \\xE9' },
  { id: 'drop', label: 'Drop' },
];

interface Props {
  settings: BatchSettings;
  /** Of the most that goes into one output. */
  size: number;
  isDisabled?: boolean;
  onChange(settings: BatchSettings): void;
  /** More checkboxes. */
  children?: ReactNode;
}

/** How to write many files, for a conversion or a merge. */
export function SettingsFields({ settings, size, isDisabled, onChange, children }: Props): ReactNode {
  const { write, repair } = settings;
  const setWriting = (changes: Partial<Writing>): void => onChange({ ...settings, write: { ...write, ...changes } });
  return (
    <>
      <div className="files-settings">
        <EncodingSelect
          label="Write as"
          value={write.encoding}
          suggested={COMMON_TARGETS}
          filter={({ decodeOnly }) => !decodeOnly}
          isDisabled={isDisabled}
          onChange={(encoding) => encoding !== write.encoding && setWriting(retargeted(encoding))}
        />
        <Select
          label="Line endings"
          options={[{ id: 'keep', label: 'Keep' }, ...LINE_END_OPTIONS]}
          value={write.eol}
          isDisabled={isDisabled}
          onChange={(eol) => setWriting({ eol })}
        />
        <Select
          label="Characters it lacks"
          options={ON_UNMAPPABLE}
          value={write.onUnmappable}
          isDisabled={isDisabled}
          onChange={(onUnmappable) => setWriting({ onUnmappable })}
        />
        <Select
          label="Invalid bytes"
          options={ON_INVALID}
          value={write.onInvalid}
          isDisabled={isDisabled}
          onChange={(onInvalid) => setWriting({ onInvalid })}
        />
      </div>
      <div className="files-checks">
        {children}
        <Checkbox isSelected={repair} isDisabled={isDisabled} onChange={(on) => onChange({ ...settings, repair: on })}>
          Repair garbled and mixed text
        </Checkbox>
        <Checkbox
          isSelected={write.bom}
          isDisabled={isDisabled || !findEncoding(write.encoding)?.bom}
          onChange={(bom) => setWriting({ bom })}
        >
          Start with a byte order mark (BOM)
        </Checkbox>
        <VerifyCheckbox
          size={size}
          asked={settings.verify}
          isDisabled={isDisabled}
          onChange={(verify) => onChange({ ...settings, verify })}
        />
      </div>
    </>
  );
}
