// XML and HTML. `field` says which element with raw text, if any, the tag or the text belongs to.
import { unicodeEscape } from '../../1-text/printable';
import type { Cursor, Neighbours, Role, Syntax, SyntaxState } from '../syntax';
import { completes, extended, pass, type Stops, skipTo, stopsOf, unless } from './scanning';

const TEXT = 0;
/** After `<`, with what has followed it in the memo. */
const OPENING = 1;
const TAG = 2;
const DOUBLE_QUOTED = 3;
const SINGLE_QUOTED = 4;
const COMMENT = 5;
const CDATA = 6;
const INSTRUCTION = 7;
const RAW_TEXT = 8;

const RAW_ELEMENTS = ['', 'script', 'style'];
const SCRIPT = 1;
/** In `<!DOCTYPE` and `<!ENTITY`, whose literals may hold markup. */
const DECLARATION = 3;

const LESS_THAN = stopsOf('<');
const TAG_STOPS = stopsOf('>"\'=[<');
const ATTRIBUTE_STOPS: Record<number, Stops> = { [DOUBLE_QUOTED]: stopsOf('"<'), [SINGLE_QUOTED]: stopsOf("'<") };
const SECTIONS: Record<number, { close: string; stops: Stops; role: Role; title: string }> = {
  [COMMENT]: { close: '-->', stops: stopsOf('->'), role: 'comment', title: 'a comment' },
  [CDATA]: { close: ']]>', stops: stopsOf(']>'), role: 'value', title: 'a CDATA section' },
  [INSTRUCTION]: { close: '?>', stops: stopsOf('?>'), role: 'comment', title: 'a processing instruction' },
};
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/;
const NOT_IN_NAME = /[^\w.\x80-\uffff]/;
const REFERENCES = /&#?\w+;/g;

const hexOf = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
const reference = (character: string): string => `&#x${hexOf(character)};`;
const withEntities = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (character) => ENTITIES[character] ?? reference(character));
const betweenSections = (text: string): string => `]]>${text}<![CDATA[`;
/** Such an escape means the character in every kind of string, and does no harm in a comment. */
const rawEscape = (character: string, field: number): string =>
  field === SCRIPT ? unicodeEscape(character) : `\\${hexOf(character)} `;

function inTag(cursor: Cursor, html: boolean): Role {
  const character = cursor.text[cursor.at];
  // In HTML the memo is `=` where a value may start, and `v` in a value that has no quotes.
  const opensValue = !html || cursor.memo === '=';
  if (character === '>' || (character === '[' && cursor.field === DECLARATION)) {
    if (cursor.field === DECLARATION) cursor.field = 0;
    return pass(cursor, cursor.field === 0 ? TEXT : RAW_TEXT);
  }
  if (opensValue && character === '"') return pass(cursor, DOUBLE_QUOTED);
  if (opensValue && character === "'") return pass(cursor, SINGLE_QUOTED);
  if (!html)
    return skipTo(cursor, TAG_STOPS) ? 'syntax' : pass(cursor, TAG, character === '<' ? 'malformed' : 'syntax');
  if (character <= ' ') return pass(cursor, TAG, 'syntax', cursor.memo === '=' ? '=' : '');
  if (cursor.memo !== '') return pass(cursor, TAG, 'value', 'v');
  return pass(cursor, TAG, 'syntax', character === '=' ? '=' : '');
}

function opening(cursor: Cursor, html: boolean): Role {
  const { memo } = cursor;
  const character = cursor.text[cursor.at];
  const word = extended(memo, character);
  if (word === '!--') return pass(cursor, COMMENT);
  if (word === '![cdata[') return pass(cursor, CDATA);
  if (word === '?') return pass(cursor, INSTRUCTION);
  if (memo === '' && !(html ? /[a-z!/]/i : /[a-z!/_:\x80-\uffff]/i).test(character)) {
    return pass(cursor, character === '<' ? OPENING : TEXT, html ? 'value' : 'malformed');
  }
  const mayBeKnown = '![cdata['.startsWith(word) || word === '!-' || (html && /[a-z-]/i.test(character));
  if (mayBeKnown && character < '\x80') return pass(cursor, OPENING, 'syntax', word);
  cursor.field = memo.startsWith('!') ? DECLARATION : html ? Math.max(0, RAW_ELEMENTS.indexOf(memo)) : 0;
  cursor.mode = TAG;
  cursor.memo = '';
  return inTag(cursor, html);
}

/** The memo is as much of the closing sequence as has been seen. */
function inSection(cursor: Cursor): Role {
  const { close, stops, role } = SECTIONS[cursor.mode];
  const seen = cursor.memo + cursor.text[cursor.at];
  cursor.memo = '';
  if (skipTo(cursor, stops)) return role;
  if (seen === close) return pass(cursor, TEXT);
  return pass(cursor, cursor.mode, 'syntax', seen.endsWith('>') ? '' : seen.slice(1 - close.length));
}

function inRawText(cursor: Cursor): Role {
  if (cursor.memo === '' && skipTo(cursor, LESS_THAN)) return 'comment';
  const close = `</${RAW_ELEMENTS[cursor.field]}`;
  const character = cursor.text[cursor.at];
  const seen = character === '<' ? '<' : cursor.memo + character.toLowerCase();
  if (seen !== close) return pass(cursor, RAW_TEXT, 'comment', close.startsWith(seen) ? seen : '');
  cursor.field = 0;
  return pass(cursor, TAG);
}

function next(cursor: Cursor, html: boolean): Role {
  const { mode } = cursor;
  if (mode === TEXT) return skipTo(cursor, LESS_THAN) ? 'value' : pass(cursor, OPENING);
  if (mode === OPENING) return opening(cursor, html);
  if (mode === TAG) return inTag(cursor, html);
  if (mode === RAW_TEXT) return inRawText(cursor);
  if (mode >= COMMENT) return inSection(cursor);
  if (skipTo(cursor, ATTRIBUTE_STOPS[mode])) return 'value';
  if (cursor.text[cursor.at] !== '<') return pass(cursor, TAG);
  return pass(cursor, mode, html || cursor.field === DECLARATION ? 'value' : 'malformed');
}

function spellInComment(text: string, { before, after }: Neighbours): string {
  const apart = text.replace(/-(?=-)/g, '- ');
  const lead = before.endsWith('-') && (apart || after).startsWith('-') ? ' ' : '';
  return lead + apart + (apart.endsWith('-') && after.startsWith('-') ? ' ' : '');
}

function spell(text: string, state: SyntaxState, neighbours: Neighbours, html: boolean): string | undefined {
  const { before, after } = neighbours;
  if (!html && NOT_IN_XML.test(text)) return undefined;
  switch (state.mode) {
    case TEXT:
      if (html || !completes(']]>', text.replaceAll('>', ''), before, after)) return withEntities(text, /[&<>]/g);
      return text === '' ? '<!---->' : withEntities(text, /[&<>\]]/g);
    case DOUBLE_QUOTED:
      return withEntities(text, html ? /[&<"]/g : /[&<"\t\r\n]/g);
    case SINGLE_QUOTED:
      return withEntities(text, html ? /[&<']/g : /[&<'\t\r\n]/g);
    case COMMENT:
      return spellInComment(text, neighbours);
    case CDATA:
      return completes(']]>', text, before, after) ? betweenSections(withEntities(text, /[&<>]/g)) : text;
    case INSTRUCTION:
      return completes('?>', text, before, after) || /["'\\]/.test(text) ? undefined : text;
    case RAW_TEXT:
      return text.replace(/["'`\\<\r\n]/g, (character) => rawEscape(character, state.field));
    default:
      if (state.memo === '=' || state.memo === 'v') return withEntities(text, /[\s&<>"'=`]/g);
      return text === '' ? undefined : unless(NOT_IN_NAME, text);
  }
}

function escapeAt(character: string, state: SyntaxState | undefined): string | undefined {
  if (state?.mode === CDATA) return betweenSections(reference(character));
  if (state?.mode === RAW_TEXT) return rawEscape(character, state.field);
  const inName = state?.mode === OPENING || (state?.mode === TAG && state.memo === '');
  return inName || state?.mode === INSTRUCTION ? undefined : reference(character);
}

export function markupSyntax(html: boolean): Syntax {
  return {
    next: (cursor) => next(cursor, html),
    delimiters: '<>&"\'',
    delicate: new RegExp(`^$|${NOT_IN_NAME.source}|${NOT_IN_XML.source}`),
    spell: (text, state, neighbours) => spell(text, state, neighbours, html),
    escape: escapeAt,
    escapesIn: ({ mode }) => (mode === CDATA ? undefined : REFERENCES),
    isName: ({ mode }) => mode !== TEXT && mode !== CDATA,
    unclosed: ({ mode }) => (mode === TEXT || mode === RAW_TEXT ? undefined : (SECTIONS[mode]?.title ?? 'a tag')),
  };
}
