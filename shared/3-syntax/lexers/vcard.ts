// vCard and iCalendar. A record is an outermost BEGIN to its END. `field` holds the depth and the flags below.
import type { Cursor, Role, Syntax, SyntaxState } from '../syntax';
import { backslashed, extended, isLineEnd, pass, skipTo, stopsOf, unless } from './scanning';

/** In a name and in parameters, the memo is the word so far. */
const NAME = 0;
const PARAMETERS = 1;
const QUOTED_PARAMETER = 2;
/** The memo is the `\` or `=` that came last. */
const VALUE = 3;
/** Added to the mode after a line end, until the next character shows whether the line goes on. */
const AT_LINE_END = 4;

const QUOTED_PRINTABLE = 1;
/** The value is a URI or Base64, which has no escapes. */
const VERBATIM = 2;
const ENDS_COMPONENT = 4;
const ONE_LEVEL = 8;

const VALUE_STOPS = stopsOf('\\;,=\r\n');
const VERBATIM_NAMES = ['url', 'photo', 'logo', 'sound', 'source', 'attach', 'organizer', 'attendee'];

function noteWord(cursor: Cursor): void {
  const { mode, memo, field } = cursor;
  if (mode === PARAMETERS && memo === 'quoted-printable') cursor.field |= QUOTED_PRINTABLE;
  if (mode !== NAME) return;
  if (VERBATIM_NAMES.includes(memo)) cursor.field |= VERBATIM;
  else if (memo === 'begin') cursor.field += ONE_LEVEL;
  else if (memo === 'end' && field >= ONE_LEVEL) cursor.field += ENDS_COMPONENT - ONE_LEVEL;
}

function endLine(cursor: Cursor, character: string): Role {
  const { mode, memo, field } = cursor;
  if (mode === VALUE && memo === '=' && field & QUOTED_PRINTABLE) {
    return pass(cursor, VALUE, 'syntax', character === '\r' ? '=' : '');
  }
  if (field & ENDS_COMPONENT) {
    if (field < ONE_LEVEL) cursor.record++;
    cursor.field -= ENDS_COMPONENT;
  }
  return pass(cursor, (mode % AT_LINE_END) + AT_LINE_END, 'syntax', memo);
}

function next(cursor: Cursor): Role {
  const character = cursor.text[cursor.at];
  if (isLineEnd(character)) return endLine(cursor, character);
  if (cursor.mode >= AT_LINE_END) {
    if (character === ' ' || character === '\t') return pass(cursor, cursor.mode - AT_LINE_END, 'syntax', cursor.memo);
    Object.assign(cursor, { mode: NAME, memo: '', field: cursor.field - (cursor.field % ONE_LEVEL) });
  }
  const { mode, memo } = cursor;
  if (mode === VALUE) {
    if (memo === '\\') return pass(cursor, VALUE, 'value');
    cursor.memo = '';
    if (skipTo(cursor, VALUE_STOPS)) return 'value';
    return character === ';' || character === ',' ? pass(cursor, VALUE) : pass(cursor, VALUE, 'value', character);
  }
  if (mode === QUOTED_PARAMETER) return character === '"' ? pass(cursor, PARAMETERS) : pass(cursor, mode, 'value');
  if (mode === PARAMETERS && character === '"') return pass(cursor, QUOTED_PARAMETER);
  if (!':;,=.'.includes(character)) return pass(cursor, mode, 'syntax', extended(memo, character));
  noteWord(cursor);
  return pass(cursor, character === ':' ? VALUE : character === ';' ? PARAMETERS : mode);
}

export function quotedPrintable(text: string): string {
  return text.replace(/[=\r\n]/g, (sign) => `=${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

function spell(text: string, { mode, memo, field }: SyntaxState, early: boolean): string | undefined {
  if (mode === QUOTED_PARAMETER) return unless(/[\r\n]/, text.replaceAll('"', "^'"));
  if (mode === PARAMETERS) return unless(/[:;,"\r\n]/, text);
  if (mode !== VALUE) return unless(/[ -,./:-@\r\n]/, text);
  if (memo === '\\') return undefined;
  const special = early ? /;/g : /[\\;,\n]/g;
  const escaped = field & VERBATIM ? text : backslashed(text, special, { '\n': '\\n' });
  return field & QUOTED_PRINTABLE ? quotedPrintable(escaped) : unless(/[\r\n]/, escaped);
}

export function vcardSyntax(early: boolean): Syntax {
  const escapes = early ? /\\;/g : /\\[\s\S]/g;
  return {
    next,
    delimiters: '\\;,\r\n',
    delicate: /[\\;,:="\r\n]/,
    spell: (text, state) => spell(text, state, early),
    escapesIn: () => escapes,
    unclosed: ({ field }) => (field >= ONE_LEVEL ? 'a BEGIN' : undefined),
  };
}
