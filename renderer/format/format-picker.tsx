import './format.css';
import type { ReactNode } from 'react';
import {
  describeFormat,
  FORMAT_NAMES,
  FORMAT_TITLES,
  type Format,
  SEPARATOR_NAMES,
} from '../../shared/3-syntax/format';
import type { Tab } from '../state/tabs';
import type { Option } from '../ui/fields';
import { Select } from '../ui/select';
import { reportError } from '../ui/toast';
import { askForSeparator, chooseFormat, setFormat } from './choose-format';

/** Its label is its id. */
type FormatOption = Option<string> & { choose(tab: Tab): void | Promise<void> };

function option(label: string, choose: FormatOption['choose'], description?: string): FormatOption {
  return { id: label, label, choose, description };
}

const tableWith = (separator: string): Format => ({ name: 'csv', separator, quote: '"', firstRow: 1, header: false });
const exactly = (format: Format): FormatOption => option(describeFormat(format), ({ id }) => setFormat(id, format));

const OPTIONS: FormatOption[] = [
  option(FORMAT_TITLES.text, ({ id }) => setFormat(id, undefined), 'Fixes take no care of quotes or separators'),
  ...Object.keys(SEPARATOR_NAMES).map((separator) =>
    option(describeFormat(tableWith(separator)), (tab) => chooseFormat(tab, 'csv', separator)),
  ),
  option('Table with another separator…', askForSeparator),
  ...FORMAT_NAMES.flatMap((name) => {
    if (name === 'sql') return [exactly({ name, dialect: 'standard' }), exactly({ name, dialect: 'mysql' })];
    return name === 'csv' ? [] : option(FORMAT_TITLES[name], (tab) => chooseFormat(tab, name));
  }),
];

export const FORMAT_PICKER = 'format-picker';

/** The structure that every fix and export keeps. */
export function FormatPicker({ tab }: { tab: Tab }): ReactNode {
  const { format } = tab.recipe;
  const current = describeFormat(format);
  const options = format && !OPTIONS.some(({ id }) => id === current) ? [exactly(format), ...OPTIONS] : OPTIONS;
  const choose = (id: string): void =>
    void Promise.resolve(options.find((other) => other.id === id)?.choose(tab)).catch(reportError);
  return (
    <Select label="Format" hideLabel className={FORMAT_PICKER} options={options} value={current} onChange={choose} />
  );
}
