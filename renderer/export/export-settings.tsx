import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import type { Writing } from '../../shared/5-recipe/recipe';
import { LINE_ENDINGS } from '../../shared/7-analysis/findings/finding';
import type { Tab } from '../state/tabs';
import { EncodingSelect } from '../ui/encoding-select';
import { Checkbox, type Option } from '../ui/fields';
import { Select } from '../ui/select';
import { COMMON_TARGETS, LINE_END_OPTIONS, retargeted } from '../ui/writing-options';
import { PurposeField } from './purpose-field';

const NORMAL_FORMS: Option<Writing['normalize']>[] = [
  { id: 'none', label: 'None' },
  { id: 'NFC', label: 'NFC', description: 'Joins a letter and its accents into one character' },
  { id: 'NFD', label: 'NFD', description: 'Splits accents from their letters' },
  { id: 'NFKC', label: 'NFKC', description: 'As NFC, and also writes ﬁ as fi and ² as 2' },
];

function keepLabel({ scan }: Tab): string {
  const present = LINE_ENDINGS.filter((ending) => scan?.complete && scan.lineEndings[ending] > 0);
  return present.length === 0 ? 'Keep' : `Keep (${present.length > 1 ? 'mixed' : present[0].toUpperCase()})`;
}

interface Props {
  tab: Tab;
  isDisabled: boolean;
  onChange(changes: Partial<Writing>): void;
}

export function ExportSettings({ tab, isDisabled, onChange }: Props): ReactNode {
  const { read, write } = tab.recipe;
  const { declaration } = tab.detection;
  const target = findEncoding(write.encoding);
  return (
    <>
      <PurposeField tab={tab} isDisabled={isDisabled} onChange={onChange} />
      <div className="export-settings">
        <EncodingSelect
          label="Encoding"
          value={write.encoding}
          suggested={[...COMMON_TARGETS, read.encoding]}
          filter={({ decodeOnly }) => !decodeOnly}
          isDisabled={isDisabled}
          onChange={(encoding) =>
            encoding !== write.encoding && onChange(retargeted(encoding, Boolean(tab.detection.bom)))
          }
        />
        <Select
          label="Line endings"
          options={[{ id: 'keep', label: keepLabel(tab) }, ...LINE_END_OPTIONS]}
          value={write.eol}
          isDisabled={isDisabled}
          onChange={(eol) => onChange({ eol })}
        />
        <Select
          label="Normalisation"
          options={NORMAL_FORMS}
          value={write.normalize}
          isDisabled={isDisabled}
          onChange={(normalize) => onChange({ normalize })}
        />
      </div>
      {target?.bom && (
        <Checkbox isSelected={write.bom} isDisabled={isDisabled} onChange={(bom) => onChange({ bom })}>
          Start with a byte order mark (BOM)
          {target.family === 'utf-8' && (
            <span className="choice-description">
              Excel needs one to read a CSV as UTF-8; Unix scripts and JSON must not have one.
            </span>
          )}
        </Checkbox>
      )}
      {declaration && (
        <Checkbox
          isSelected={write.updateDeclaration}
          isDisabled={isDisabled}
          onChange={(updateDeclaration) => onChange({ updateDeclaration })}
        >
          Make the {declaration.syntax} name the new encoding
          <span className="choice-description">It now says “{printable(declaration.label)}”.</span>
        </Checkbox>
      )}
    </>
  );
}
