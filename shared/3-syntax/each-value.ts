// Runs a finder on each value by itself: on the cells of some columns, or on all text that is meant for a reader.
import type { EditFinder, TextEdit } from '../1-text/edits/edit-finder';
import { joinTexts, type MappedText, sliceText } from '../1-text/mapped-text';
import { tableOf } from './format';
import { movedBy } from './keep-structure';
import type { Structure } from './structure';
import { cursorOn, type Syntax, type SyntaxState, stateOf } from './syntax';
import { syntaxOf } from './syntaxes';

/** A longer value is taken in pieces, so that memory stays bounded. */
const LONGEST_VALUE = 1024 * 1024;
/** How much must be seen after a value to know that it has ended, and whether it is a name. */
const LOOK_AHEAD = 32;

type ValueReader = (value: MappedText, state: SyntaxState, after: string) => TextEdit[];

function eachValue(
  { format, stateAtStart }: Structure,
  wants: (state: SyntaxState) => boolean,
  read: ValueReader,
): EditFinder {
  const syntax = syntaxOf(format);
  let settledState: SyntaxState | undefined;
  return {
    find(mapped, final) {
      const { text } = mapped;
      const cursor = cursorOn(text, settledState ?? stateAtStart());
      const limit = final ? text.length : text.length - LOOK_AHEAD;
      const edits: TextEdit[] = [];
      let open: { from: number; state: SyntaxState } | undefined;
      const close = ({ from, state }: NonNullable<typeof open>, to: number): void => {
        const found = read(sliceText(mapped, from, to), state, text.slice(to, to + LOOK_AHEAD));
        for (const edit of movedBy(found, from)) edits.push(edit);
        open = undefined;
      };
      while (cursor.at < limit) {
        const { at, mode, record, field, memo } = cursor;
        cursor.end = Math.min(limit, (open?.from ?? at) + LONGEST_VALUE);
        const isWanted = syntax.next(cursor) === 'value' && wants(cursor);
        if (isWanted) open ??= { from: at, state: { mode, record, field, memo } };
        else if (open) close(open, at);
        if (open && cursor.at - open.from >= LONGEST_VALUE) close(open, cursor.at);
      }
      if (open && final) close(open, text.length);
      settledState = open?.state ?? stateOf(cursor);
      return { edits, settled: open?.from ?? cursor.at };
    },
  };
}

/** Keeps a finder to columns, counted from 1, and shows it each cell alone. Where there is no table it finds nothing. */
export function withinColumns(
  finderForCell: () => EditFinder,
  columns: readonly number[],
  structure?: Structure,
): EditFinder {
  const table = tableOf(structure?.format);
  if (!structure || !table) return { find: ({ text }) => ({ edits: [], settled: text.length }) };
  return eachValue(
    structure,
    ({ record, field }) => record + 1 >= table.firstRow && columns.includes(field + 1),
    (cell) => finderForCell().find(cell, true).edits,
  );
}

/** The value with each escape as one unit, and where each unit starts. An escape of no delimiter is a line end. */
function unescaped(value: MappedText, syntax: Syntax, state: SyntaxState): { plain: MappedText; places: number[] } {
  const pattern = syntax.escapesIn(state);
  const parts: MappedText[] = [];
  const places: number[] = [];
  let done = 0;
  const copyTo = (end: number): void => {
    parts.push(sliceText(value, done, end));
    while (done < end) places.push(done++);
  };
  for (const { 0: found, index } of pattern ? value.text.matchAll(pattern) : []) {
    const spells = (sign: string): boolean =>
      found === `\\${sign}` || found === syntax.spell(sign, state, { before: '', after: '' });
    copyTo(index);
    parts.push({ ...sliceText(value, index, index + 1), text: Array.from(syntax.delimiters).find(spells) ?? '\n' });
    places.push(index);
    done = index + found.length;
  }
  copyTo(value.text.length);
  return { plain: joinTexts(parts), places: [...places, done] };
}

/** Shows a finder the text of each value that is no name, without its escapes. For steps that change ASCII. */
export function withinValues(finder: EditFinder, structure: Structure): EditFinder {
  const syntax = syntaxOf(structure.format);
  return eachValue(
    structure,
    () => true,
    (value, state, after) => {
      if (syntax.isName?.(state, after)) return [];
      const { plain, places } = unescaped(value, syntax, state);
      return finder.find(plain, true).edits.map(({ from, to, text }) => ({ from: places[from], to: places[to], text }));
    },
  );
}
