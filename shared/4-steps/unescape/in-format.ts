// A format's own escapes, read as its own readers do. Those that its syntax needs stay as they are.
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import type { Format } from '../../3-syntax/format';
import { LazyLexer } from '../../3-syntax/lazy-lexer';
import { cursorOn, type Syntax, type SyntaxState } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Escape } from './escape-names';
import { quotedPropertyReader } from './in-vcard';
import type { EscapeReader } from './reader';
import { escapedBackslash, HEX, numberReader, READERS } from './readers';

const CONTROLS = /[\0-\x1f]/;
/** Text after which a letter would begin a tag or complete a reference. */
const OPEN_MARKUP = /(?:<[!/]?|&#?\w*)$/;
const LONGEST_REFERENCE = 34;
const ALONE = { before: '', after: '' };

const afterPrefix = (escaped: string): number => Number.parseInt(escaped.slice(2), 16);
const unitReader = numberReader(`\\\\u${HEX}{4}`, afterPrefix);
const postgresReader = numberReader(`\\\\u${HEX}{4}|\\\\U${HEX}{8}`, afterPrefix);
/** Unlike HTML, XML takes 128 to 159 for what they are. */
const xmlReader = numberReader(`&#(?:\\d{1,10}|x${HEX}{1,8});`, (reference) => Number(`0${reference.slice(2, -1)}`));

export function ownReaders(escapes: readonly Escape[], { name }: Format): EscapeReader[] {
  return escapes.flatMap((kind) => {
    if (kind === 'unicode') return [escapedBackslash, name === 'sql' ? postgresReader : unitReader];
    if (kind === 'quoted-printable') return [quotedPropertyReader];
    return name === 'xml' ? [xmlReader, ...READERS[kind]] : READERS[kind];
  });
}

/** Whether a reader of the format takes what stands at `from` for an escape. */
function isRead(syntax: Syntax, { name }: Format, text: string, from: number, state: SyntaxState): boolean {
  if (name === 'properties') return true;
  if (name !== 'sql') {
    return syntax.next({ ...cursorOn(text, state), at: from, end: from + 1 }) === 'value' && !!syntax.escapesIn(state);
  }
  // COPY, whose data has no quotes to double, knows only escapes of bytes.
  const isCopy = syntax.spell("'", state, ALONE) === "'";
  return syntax.spell('\\', state, ALONE) === '\\\\' && !(isCopy && /u/i.test(text[from + 1]));
}

/** Drops the edits whose text could not stand unescaped. */
export function keepingNeeded(finder: EditFinder, format: Format, stateAtStart: () => SyntaxState): EditFinder {
  if (format.name === 'vcard') return finder;
  const syntax = syntaxOf(format);
  const isMarkup = format.name === 'xml' || format.name === 'html';
  // An escape means the same anywhere in JSON, which so needs no lexer.
  const lexer = format.name === 'json' ? undefined : new LazyLexer(syntax, stateAtStart);
  let earlier = '';
  const canStand = ({ from, text: decoded }: TextEdit, text: string): boolean => {
    if (CONTROLS.test(decoded)) return false;
    if (!lexer) return decoded !== '"' && decoded !== '\\';
    if (isMarkup && decoded < '\x80') {
      const before = (earlier + text.slice(Math.max(0, from - LONGEST_REFERENCE), from)).slice(-LONGEST_REFERENCE);
      if (OPEN_MARKUP.test(before) || (decoded === ']' && format.name === 'xml')) return false;
    }
    const state = lexer.at(from);
    return isRead(syntax, format, text, from, state) && syntax.spell(decoded, state, ALONE) === decoded;
  };
  return {
    find(mapped, final) {
      const { text } = mapped;
      const { edits, settled } = finder.find(mapped, final);
      lexer?.open(text);
      const standing = edits.filter((edit) => canStand(edit, text));
      lexer?.close(settled);
      earlier = (earlier + text.slice(Math.max(0, settled - LONGEST_REFERENCE), settled)).slice(-LONGEST_REFERENCE);
      return { edits: standing, settled };
    },
  };
}
