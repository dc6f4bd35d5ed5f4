import { UserError } from '../../shared/1-text/errors';
import type { Format, FormatChoice } from '../../shared/3-syntax/format';
import { engine } from '../client/bridge';
import { changeRecipe } from '../state/recipes';
import type { Tab } from '../state/tabs';
import { prompt } from '../ui/prompt';

export function isSameFormat(first: Format | undefined, second: Format | undefined): boolean {
  const keyOf = (format?: Format): string => JSON.stringify(Object.entries(format ?? {}).sort());
  return keyOf(first) === keyOf(second);
}

export function setFormat(id: string, format: Format | undefined): void {
  changeRecipe(id, (recipe) => (isSameFormat(recipe.format, format) ? recipe : { ...recipe, format }));
}

/** The details that the choice leaves open, such as a table's header, come from the file. */
export async function chooseFormat(
  { id, document, recipe }: Tab,
  choice: FormatChoice,
  separator?: string,
): Promise<void> {
  const { byteEdits, read } = recipe;
  const { format } = await engine('recogniseFormat', { doc: document.doc, byteEdits, read, choice, separator });
  setFormat(id, format);
}

export function askForSeparator(tab: Tab): void {
  prompt({
    title: 'Table with another separator',
    label: 'Separator',
    description: 'The character that stands between the cells.',
    placeholder: '^',
    action: 'Apply',
    submit(separator) {
      if (!/^[^"\r\n]$/.test(separator)) throw new UserError('usage', 'Type one character, but no quote.');
      return chooseFormat(tab, 'csv', separator);
    },
  });
}
