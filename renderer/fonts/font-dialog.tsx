import './fonts.css';
import { type ReactNode, useState } from 'react';
import { printable, startOfText } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { FONT_NAMES, type FontName, fontNamed } from '../../shared/2-codecs/fonts/font';
import { FORMAT_SAMPLE } from '../../shared/3-syntax/recognise';
import { recogniseTable } from '../../shared/3-syntax/recognise-table';
import { rowsIn } from '../../shared/3-syntax/rows';
import type { StepOf } from '../../shared/5-recipe/recipe';
import { useCall } from '../client/use-call';
import { changeRecipe } from '../state/recipes';
import type { Tab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox, type Option, RadioGroup } from '../ui/fields';
import { Notice } from '../ui/notice';
import { Select } from '../ui/select';
import { ColumnChooser } from './column-chooser';
import { mainFontStep, recipeWithFont } from './font-recipe';

type Scope = 'columns' | 'selection' | 'file';

const SEPARATORS: Option<string>[] = [
  { id: ',', label: 'Comma' },
  { id: ';', label: 'Semicolon' },
  { id: '\t', label: 'Tab' },
  { id: '|', label: 'Vertical bar' },
];
const PREVIEW_LINES = 8;

function cellsOf(text: string, separator: string, whole: boolean): string[][] {
  const rows = rowsIn(text, { name: 'csv', separator, quote: '"', firstRow: 1, header: false }, whole);
  return Array.from(rows, ({ cells }) => cells.map(({ value }) => value));
}

export function FontDialog({ tab, onClose }: { tab: Tab; onClose(): void }): ReactNode {
  const { selection, document } = tab;
  const earlier = mainFontStep(tab.recipe);
  const hasRange = selection.end - selection.start > 1;
  const [font, setFont] = useState<FontName>(fontNamed(tab.recipe.read.encoding) ?? earlier?.font ?? 'krutidev');
  const [chosenScope, setScope] = useState<Scope>();
  const [chosenSeparator, setSeparator] = useState(earlier?.columns?.separator);
  const [numbers, setNumbers] = useState(earlier?.columns?.numbers ?? []);
  const [header, setHeader] = useState(earlier?.columns?.header ?? true);

  const typed = useCall('view', {
    doc: document.doc,
    recipe: recipeWithFont(tab),
    start: 0,
    length: FORMAT_SAMPLE,
  }).value;
  const whole = typed?.end === typed?.size;
  const guessed = typed && recogniseTable(typed.text.text, whole)?.separator;
  const separator = chosenSeparator ?? guessed ?? ',';
  const scope = chosenScope ?? (hasRange ? 'selection' : guessed ? 'columns' : 'file');
  const step: StepOf<'font'> | undefined =
    scope === 'columns' && numbers.length === 0
      ? undefined
      : {
          kind: 'font',
          enabled: true,
          font,
          columns: scope === 'columns' ? { numbers, separator, header } : undefined,
          only: scope === 'selection' ? [selection] : undefined,
        };
  const recipe = recipeWithFont(tab, step);
  const shown = scope === 'selection' ? selection : { start: 0, end: FORMAT_SAMPLE };
  const length = Math.min(FORMAT_SAMPLE, shown.end - shown.start);
  const preview = useCall('view', typed && { doc: document.doc, recipe, start: shown.start, length });
  const text = preview.latest?.text.text ?? '';

  const canApply = step !== undefined && preview.value !== undefined;
  const apply = (): void => {
    if (!canApply) return;
    changeRecipe(tab.id, () => recipe);
    onClose();
  };
  const scopes: Option<Scope>[] = [
    { id: 'columns', label: 'Columns' },
    ...(hasRange ? [{ id: 'selection' as const, label: 'The selection' }] : []),
    { id: 'file', label: 'The whole file' },
  ];
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" isDisabled={!canApply}>
        Apply
      </Button>
    </>
  );
  return (
    <Dialog title="Read Hindi in a legacy font" size="large" onClose={onClose} onSubmit={apply} footer={footer}>
      <div className="font-settings">
        <RadioGroup
          segmented
          label="Font"
          options={FONT_NAMES.map((id) => ({ id, label: encodingTitle(id) }))}
          value={font}
          onChange={setFont}
        />
        <RadioGroup segmented label="Apply to" options={scopes} value={scope} onChange={setScope} />
        {scope === 'columns' && (
          <>
            <Select label="Separator" options={SEPARATORS} value={separator} onChange={setSeparator} />
            <Checkbox isSelected={header} onChange={setHeader}>
              The first row is an English header
            </Checkbox>
          </>
        )}
      </div>
      {preview.failure && <Notice tone="danger">{preview.failure.message}</Notice>}
      <p className="muted">
        {scope === 'columns'
          ? 'Tick the columns that were typed in the font. The others stay as they are.'
          : 'If this does not read as Hindi, try the other font.'}
      </p>
      {scope === 'columns' ? (
        <ColumnChooser
          rows={cellsOf(text, separator, whole).slice(0, PREVIEW_LINES)}
          chosen={numbers}
          onChange={setNumbers}
        />
      ) : (
        <output className="card font-preview" aria-label="Preview">
          {text
            .split(/\r\n|[\r\n]/, PREVIEW_LINES)
            .map((line) => printable(startOfText(line, 200)))
            .join('\n')}
        </output>
      )}
    </Dialog>
  );
}
