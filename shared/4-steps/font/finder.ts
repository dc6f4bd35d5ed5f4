import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import { LONGEST_BOM } from '../../2-codecs/base/bom';
import type { FontName } from '../../2-codecs/fonts/font';
import { type GlyphReader, glyphReader, wordsFinder } from '../../2-codecs/fonts/glyph-edits';
import type { TableFormat } from '../../3-syntax/format';
import { type Cell, type CellReader, cellReader } from './cells';
import type { FontStep } from './schema';

type Columns = NonNullable<FontStep['columns']>;

/** As in Excel. */
const LONGEST_CELL = 32_767;
/** The letter ष, whose quotation mark is never closed. */
const KRUTI_DEV_SSA = '"k';

/** The edits of a cell, which leave it one cell: a comma that comes out of a glyph gets quotes around it. */
function cellEdits(text: string, cell: Cell, separator: string, read: GlyphReader): TextEdit[] {
  const places: number[] = [];
  let content = '';
  for (let at = cell.from; at < cell.to; at += cell.quoted && text[at] === '"' ? 2 : 1) {
    places.push(at);
    content += text[at];
  }
  places.push(cell.to);
  const edits = read(content, true).edits.map((edit) => ({
    from: places[edit.from],
    to: places[edit.to],
    text: edit.text,
  }));
  if (cell.quoted || !edits.some((edit) => edit.text.includes(separator))) return edits;
  let converted = '';
  let done = cell.from;
  for (const edit of edits) {
    converted += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return [{ from: cell.from, to: cell.to, text: `"${(converted + text.slice(done, cell.to)).replaceAll('"', '""')}"` }];
}

/** Looking no further than a cell can reach keeps the outcome the same however much text is at hand. */
function cellWithin(text: string, start: number, reach: number, cellAt: CellReader, final: boolean): Cell | undefined {
  if (text.length < reach) return cellAt(text, start, final);
  const near = text.slice(0, reach);
  const cell = cellAt(near, start, false);
  if (cell || !text.startsWith(KRUTI_DEV_SSA, start)) return cell;
  const unquoted = cellAt(near, start, true);
  return unquoted && unquoted.next < reach ? unquoted : undefined;
}

/** Started in the middle of a file, it is in step with the table from the next row on. */
function columnsFinder(
  font: FontName,
  { numbers, separator, header }: Omit<Columns, 'numbers'> & Partial<Columns>,
  titleRows: number,
): EditFinder {
  const read = glyphReader(font);
  let column = 1;
  const cellAt = cellReader(separator);
  let rowsToLeave: number | undefined;
  return {
    find({ text, starts }, final) {
      const edits: TextEdit[] = [];
      let settled = 0;
      while (settled < text.length) {
        rowsToLeave ??= starts[0] <= LONGEST_BOM ? titleRows + (header ? 1 : 0) : 0;
        const reach = settled + LONGEST_CELL + 4;
        const cell = cellWithin(text, settled, reach, cellAt, final);
        if (!cell && text.length < reach) break;
        if (!cell) {
          const limit = counted(LONGEST_CELL, 'character');
          throw new UserError(
            'usage',
            `The cell at offset ${starts[settled]} does not end within ${limit}. Check the separator and the quotes.`,
          );
        }
        if (rowsToLeave === 0 && (numbers?.includes(column) ?? true))
          for (const edit of cellEdits(text, cell, separator, read)) edits.push(edit);
        column = cell.endsRow ? 1 : column + 1;
        if (cell.endsRow && rowsToLeave > 0) rowsToLeave--;
        settled = cell.next;
      }
      return { edits, settled };
    },
  };
}

export function fontFinder({ font, columns }: FontStep, table?: TableFormat): EditFinder {
  const cells = columns ?? (table && { separator: table.separator, header: false });
  return cells ? columnsFinder(font, cells, (table?.firstRow ?? 1) - 1) : wordsFinder(font);
}
