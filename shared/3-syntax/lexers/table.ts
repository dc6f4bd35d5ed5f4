// Delimited tables. Where quotes are misplaced it reads on as spreadsheets do.
import type { TableFormat } from '../format';
import type { Cursor, Role, Syntax, SyntaxState } from '../syntax';
import { pass } from './scanning';

const CELL_START = 0;
const BARE = 1;
const QUOTED = 2;
/** After a quote in a quoted cell, which closes it unless another follows. */
const AFTER_QUOTE = 3;
/** After the closing quote, where nothing should be. */
const STRAY = 4;
const AFTER_CR = 5;

const LF = 0x0a;
const CR = 0x0d;

/** The longest cell that is given quotes, in UTF-16 units. */
export const LONGEST_BARE_CELL = 131_072;

const literally = (characters: string): string =>
  characters.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Whether the place is before the first character of a row. */
export function startsRow({ mode, field }: SyntaxState): boolean {
  return field === 0 && (mode === CELL_START || mode === AFTER_CR);
}

function endsBareText(unit: number, separator: number, nel: number): boolean {
  return unit === separator || unit === nel || (unit <= CR && (unit === LF || unit === CR));
}

function endOfBareText({ text, at, end }: Cursor, separator: number, nel: number): number {
  let index = at;
  while (index < end && !endsBareText(text.charCodeAt(index), separator, nel)) index++;
  return index;
}

function tableLexer({ separator, quote, padded, nelEndsRow }: TableFormat): Syntax['next'] {
  const nel = nelEndsRow ? 0x85 : -1;
  const separatorUnit = separator.charCodeAt(0);
  const quoteUnit = quote.charCodeAt(0);

  const inQuotes = (cursor: Cursor): Role => {
    const { text, end } = cursor;
    let stop = cursor.at;
    while (stop < end && text.charCodeAt(stop) !== quoteUnit) stop++;
    if (stop === cursor.at) return pass(cursor, AFTER_QUOTE, text[stop + 1] === quote ? 'value' : 'syntax');
    cursor.at = stop;
    return 'value';
  };

  return (cursor) => {
    const { mode } = cursor;
    if (mode === QUOTED) return inQuotes(cursor);
    const unit = cursor.text.charCodeAt(cursor.at);
    if (unit === separatorUnit) {
      cursor.field++;
      return pass(cursor, CELL_START);
    }
    if (unit === LF || unit === CR || unit === nel) {
      if (unit !== LF || mode !== AFTER_CR) cursor.record++;
      cursor.field = 0;
      return pass(cursor, unit === CR ? AFTER_CR : CELL_START);
    }
    if (mode === CELL_START || mode === AFTER_CR) {
      if (unit === quoteUnit) return pass(cursor, QUOTED);
      // Joined files have a BOM before a quote.
      if (unit === 0xfeff || (padded && unit === 0x20)) return pass(cursor, CELL_START);
    } else if (mode === AFTER_QUOTE && unit === quoteUnit) return pass(cursor, QUOTED, 'value');
    cursor.at = endOfBareText(cursor, separatorUnit, nel);
    cursor.mode = mode === AFTER_QUOTE || mode === STRAY ? STRAY : BARE;
    return cursor.mode === STRAY ? 'malformed' : 'value';
  };
}

/** Finds the next of one character by the engine's own search, and remembers it for the cells before it. */
function seeker(character: string): (text: string, start: number) => number {
  let [known, from, found] = ['', 0, -1];
  return (text, start) => {
    if (start < from || start > found || text !== known) {
      from = start;
      found = text.indexOf(character, start);
      if (found < 0) found = text.length;
    }
    known = text;
    return found;
  };
}

/** The index after the closing quote of a cell, or `end` if it has none before that. */
function endOfQuotedCell(text: string, start: number, end: number, quote: string): number {
  let at = text.indexOf(quote, start + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at < 0 ? end : at + 1;
}

function tableSkimmer({ separator, quote, nelEndsRow }: TableFormat): Syntax['skim'] {
  const separatorUnit = separator.charCodeAt(0);
  const quoteUnit = quote.charCodeAt(0);
  const nel = nelEndsRow ? 0x85 : -1;
  const lineEnds = [...`\n\r${nelEndsRow ? '\x85' : ''}`].map(seeker);
  return (cursor) => {
    const { text, end } = cursor;
    let lineEnd = -1;
    while (cursor.mode === CELL_START && cursor.at < end) {
      const first = text.charCodeAt(cursor.at);
      if (first === 0x20 || first === 0xfeff) return;
      const isQuoted = first === quoteUnit;
      const stop = isQuoted ? endOfQuotedCell(text, cursor.at, end, quote) : endOfBareText(cursor, separatorUnit, nel);
      if (isQuoted && lineEnd < cursor.at) {
        lineEnd = end;
        for (const seek of lineEnds) lineEnd = Math.min(lineEnd, seek(text, cursor.at));
      }
      if (stop + 1 >= end || (isQuoted && lineEnd < stop)) return;
      const unit = text.charCodeAt(stop);
      const isCrlf = unit === CR && text.charCodeAt(stop + 1) === LF;
      if (unit === separatorUnit) cursor.field++;
      else if (unit === LF || isCrlf) {
        cursor.record++;
        cursor.field = 0;
      } else return;
      cursor.at = stop + (isCrlf ? 2 : 1);
    }
  };
}

export function tableSyntax(format: TableFormat): Syntax {
  const { separator, quote, padded, nelEndsRow } = format;
  const delimiters = `${separator}${quote}\r\n${nelEndsRow ? '\x85' : ''}`;
  const needsQuotes = new RegExp(`[${literally(delimiters)}]`);
  const doubled = new RegExp(literally(quote + quote), 'g');
  const separatorUnit = separator.charCodeAt(0);
  const nel = nelEndsRow ? 0x85 : -1;
  const endsCell = (unit: number): boolean => endsBareText(unit, separatorUnit, nel);

  function bareCellAround(text: string, at: number, { mode }: SyntaxState): [number, number] | undefined {
    if (mode === AFTER_QUOTE || mode === STRAY) return undefined;
    let from = at;
    let to = at;
    if (mode === BARE)
      while (from > 0 && at - from <= LONGEST_BARE_CELL && !endsCell(text.charCodeAt(from - 1))) from--;
    while (from < at && (text[from] === '\ufeff' || (padded && text[from] === ' '))) from++;
    while (to < text.length && to - from <= LONGEST_BARE_CELL && !endsCell(text.charCodeAt(to))) to++;
    return to - from > LONGEST_BARE_CELL ? undefined : [from, to];
  }

  return {
    next: tableLexer(format),
    skim: tableSkimmer(format),
    delimiters,
    delicate: new RegExp(`^$|${needsQuotes.source}`),
    spell(text, { mode }, { before, after }) {
      if (mode === QUOTED) return text.replaceAll(quote, quote + quote);
      if (needsQuotes.test(text)) return undefined;
      // Removing what stands before a quote would make it open the cell.
      const opensCell = before === '' || endsCell(before.charCodeAt(before.length - 1));
      return text === '' && after[0] === quote && opensCell ? undefined : text;
    },
    quoting: { quote, rangeAround: bareCellAround },
    escapesIn: ({ mode }) => (mode === QUOTED || mode === AFTER_QUOTE ? doubled : undefined),
    keepsLineEnd: ({ mode }) => mode === QUOTED,
    unclosed: ({ mode }) => (mode === QUOTED ? 'a quoted cell' : undefined),
    standsApart: (unit) => unit === separatorUnit,
    likelyModes: [QUOTED],
  };
}
