// SQL dumps. MySQL escapes with backslashes; the standard doubles quotes, and PostgreSQL adds E'…', $$…$$ and COPY.
import type { Cursor, Neighbours, Role, Syntax, SyntaxState } from '../syntax';
import {
  backslashed,
  CONTROL_ESCAPES,
  completes,
  extended,
  isLineEnd,
  LINE_ENDS,
  pass,
  skipTo,
  stopsOf,
  unless,
} from './scanning';

/** The memo is the word so far, or a sign that may open a comment. */
const CODE = 0;
const LINE_COMMENT = 1;
const BLOCK_COMMENT = 2;
/** The memo is the tag, and `field` how much of it has been seen again. */
const DOLLAR_STRING = 3;
const DOLLAR_BODY = 4;
/** The memo is `^` at the start of a line, and holds a backslash after one. */
const COPY_DATA = 5;
/** And up, one for each of QUOTINGS. The memo is the backslash or the quote that came last. */
const QUOTED = 6;

const QUOTINGS = [
  { quote: "'", backslashes: false },
  { quote: "'", backslashes: true },
  { quote: '"', backslashes: false },
  { quote: '"', backslashes: true },
  { quote: '`', backslashes: false },
].map((quoting) => ({
  ...quoting,
  stops: stopsOf(quoting.quote + (quoting.backslashes ? '\\' : '')),
  escapes: new RegExp(`${quoting.quote}{2}${quoting.backslashes ? '|\\\\[^]' : ''}`, 'g'),
}));

// How far the statement has come, in `field`.
const FRESH = 0;
const UNDER_WAY = 1;
const COPYING = 2;
const COPYING_INPUT = 3;
const BEFORE_BODY = 4;

const STAR_OR_SLASH = stopsOf('*/');
const DOLLAR = stopsOf('$');
const COPY_STOPS = stopsOf('\\\t\r\n');
const WORD = stopsOf('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789');
const CODE_STOPS = stopsOf('\'"`;-/#');
const COPY_ESCAPES = /\\[\s\S]/g;

function stageAfter(stage: number, word: string): number {
  if (stage === FRESH && word === 'copy') return COPYING;
  if (stage === COPYING || stage === COPYING_INPUT) return word === 'stdin' ? COPYING_INPUT : stage;
  return word === 'as' || word === 'do' ? BEFORE_BODY : UNDER_WAY;
}

function inCode(cursor: Cursor, mysql: boolean): Role {
  const { memo } = cursor;
  const character = cursor.text[cursor.at];
  if (memo === '/' && character === '*') return pass(cursor, BLOCK_COMMENT, 'syntax', mysql ? '^' : '');
  if ((memo === '-' && character === '-') || (mysql && character === '#')) return pass(cursor, LINE_COMMENT);
  const inWord = memo !== '' && memo !== '-' && memo !== '/';
  if (mysql && skipTo(cursor, CODE_STOPS)) {
    cursor.memo = '';
    return 'syntax';
  }
  if (WORD[character.charCodeAt(0)] === 1) return pass(cursor, CODE, 'syntax', extended(inWord ? memo : '', character));
  if (character === '$' && memo[0] === '$') {
    const mode = cursor.field === BEFORE_BODY ? DOLLAR_BODY : DOLLAR_STRING;
    cursor.field = 0;
    return pass(cursor, mode, 'syntax', `${memo}$`);
  }
  if (character === '$') return pass(cursor, CODE, 'syntax', inWord ? extended(memo, '$') : '$');
  if (inWord) cursor.field = stageAfter(cursor.field, memo);
  if (character === "'") return pass(cursor, QUOTED + (mysql || memo === 'e' ? 1 : 0));
  if (character === '"') return pass(cursor, QUOTED + (mysql ? 3 : 2));
  if (character === '`') return pass(cursor, QUOTED + 4);
  if (character !== ';') return pass(cursor, CODE, 'syntax', character === '-' || character === '/' ? character : '');
  const mode = cursor.field === COPYING_INPUT ? COPY_DATA : CODE;
  cursor.field = FRESH;
  if (mode === CODE) cursor.record++;
  return pass(cursor, mode);
}

function inQuotes(cursor: Cursor, mysql: boolean): Role {
  const { mode, memo, text, at } = cursor;
  const { quote, stops } = QUOTINGS[mode - QUOTED];
  if (memo === '\\' || (memo === quote && text[at] === quote)) return pass(cursor, mode, 'value');
  if (memo === quote) {
    cursor.mode = CODE;
    cursor.memo = '';
    // A letter straight after a string means that a quote in it was not escaped.
    const runsOn = quote === "'" && /[a-z]/.test(text[at]);
    return runsOn ? pass(cursor, CODE, 'malformed') : inCode(cursor, mysql);
  }
  if (skipTo(cursor, stops)) return 'value';
  return pass(cursor, mode, text[at] === '\\' || text[at + 1] === quote ? 'value' : 'syntax', text[at]);
}

function inDollars(cursor: Cursor): Role {
  const { mode, memo: tag } = cursor;
  if (cursor.field === 0 && skipTo(cursor, DOLLAR)) return mode === DOLLAR_BODY ? 'comment' : 'value';
  const character = cursor.text[cursor.at].toLowerCase();
  cursor.field = character === tag[cursor.field] ? cursor.field + 1 : character === '$' ? 1 : 0;
  if (cursor.field < tag.length) return pass(cursor, mode, 'syntax', tag);
  cursor.field = UNDER_WAY;
  return pass(cursor, CODE);
}

function inCopyData(cursor: Cursor): Role {
  const { memo } = cursor;
  const character = cursor.text[cursor.at];
  if (memo === '^\\' && character === '.') {
    cursor.record++;
    return pass(cursor, CODE);
  }
  if (memo.endsWith('\\')) return pass(cursor, COPY_DATA, 'value');
  if (character === '\\') return pass(cursor, COPY_DATA, 'value', `${memo}\\`);
  cursor.memo = '';
  return skipTo(cursor, COPY_STOPS) ? 'value' : pass(cursor, COPY_DATA, 'syntax', isLineEnd(character) ? '^' : '');
}

function inBlockComment(cursor: Cursor): Role {
  const { memo } = cursor;
  const character = cursor.text[cursor.at];
  // MySQL runs what stands in a comment that opens with an exclamation mark.
  if ((memo === '^' && character === '!') || (memo === '*' && character === '/')) return pass(cursor, CODE);
  cursor.memo = '';
  if (skipTo(cursor, STAR_OR_SLASH)) return 'comment';
  return pass(cursor, BLOCK_COMMENT, 'syntax', character === '*' ? '*' : '');
}

function next(cursor: Cursor, mysql: boolean): Role {
  const { mode } = cursor;
  if (mode >= QUOTED) return inQuotes(cursor, mysql);
  if (mode === CODE) return inCode(cursor, mysql);
  if (mode === COPY_DATA) return inCopyData(cursor);
  if (mode === BLOCK_COMMENT) return inBlockComment(cursor);
  if (mode === LINE_COMMENT) return skipTo(cursor, LINE_ENDS) ? 'comment' : pass(cursor, CODE);
  return inDollars(cursor);
}

function spell(text: string, { mode, memo }: SyntaxState, { before, after }: Neighbours): string | undefined {
  if (mode === LINE_COMMENT) return unless(/[\r\n]/, text);
  if (mode === BLOCK_COMMENT)
    return ['*/', '/*'].some((sign) => completes(sign, text, before, after)) ? undefined : text;
  if (mode === DOLLAR_STRING) return text.includes('$') || completes('$$', text, before, after) ? undefined : text;
  // The body of a function has strings of its own, in a language that is not known.
  if (mode === DOLLAR_BODY) return unless(/['"\\$\r\n]/, text);
  if (memo.endsWith('\\')) return undefined;
  if (mode === COPY_DATA) return backslashed(text, /[\\\t\r\n]/g, CONTROL_ESCAPES);
  if (mode === CODE || memo !== '') return unless(/[^\w\s\x80-\uffff]/, text);
  const { quote, backslashes } = QUOTINGS[mode - QUOTED];
  // A doubled quote is read rightly whether or not the server takes backslashes as escapes.
  const doubled = (backslashes ? text.replaceAll('\\', '\\\\') : text).replaceAll(quote, quote + quote);
  return backslashes ? backslashed(doubled, /[\r\n\0]/g, { ...CONTROL_ESCAPES, '\0': '\\0' }) : doubled;
}

const inLiteral = ({ mode, memo }: SyntaxState): boolean => mode >= QUOTED && (memo === '' || memo === '\\');

export function sqlSyntax(mysql: boolean): Syntax {
  return {
    next: (cursor) => next(cursor, mysql),
    delimiters: '\'"`\\\t\r\n',
    delicate: /^$|[^\w \x80-\uffff]/,
    spell,
    escapesIn: ({ mode }) => (mode === COPY_DATA ? COPY_ESCAPES : QUOTINGS[mode - QUOTED]?.escapes),
    keepsLineEnd: inLiteral,
    unclosed(state) {
      if (inLiteral(state) || state.mode === DOLLAR_STRING || state.mode === DOLLAR_BODY) return 'a string';
      return state.mode === BLOCK_COMMENT ? 'a comment' : undefined;
    },
    likelyModes: [COPY_DATA, QUOTED + (mysql ? 1 : 0)],
  };
}
