// Where a file's records end: the rows of a table, cards, statements, mails, or else lines.
import { type ByteSource, readRange } from '../../1-text/byte-source';
import { getCodec } from '../../2-codecs/registry';
import type { Format, TableFormat } from '../../3-syntax/format';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Reading } from '../../5-recipe/recipe';
import { nelEndsLine } from './stretches';
import { type SpanWatcher, SyntaxFollower } from './syntax-follower';

const MAIL_START = /^From \S+ .*\d\d:\d\d.*\r?\n[!-9;-~]+:/;
const LONGEST_MAIL_START = 1024;

/** A table whose quote is also its separator quotes nothing, so its rows are the lines. */
function linesOf(read: Reading): TableFormat {
  return { name: 'csv', separator: '\0', quote: '\0', nelEndsRow: nelEndsLine(read), firstRow: 1, header: false };
}

/**
 * Tells `onEnd` where each record but the first starts. A record takes in the line end that follows it.
 * Returns what is left open at the end, as in “a quoted cell”.
 */
export function findRecordEnds(
  source: ByteSource,
  read: Reading,
  format: Format | undefined,
  onEnd: (offset: number) => void,
  onProgress: (offset: number) => void,
): string | undefined {
  const { family } = getCodec(read.encoding);
  const asciiWidth = family === 'utf-16' ? 2 : family === 'utf-32' ? 4 : 1;
  const isMail = format?.name === 'mail';
  const startsMail = (offset: number): boolean =>
    MAIL_START.test(Buffer.from(readRange(source, offset, offset + LONGEST_MAIL_START)).toString('latin1'));
  let records = 0;
  /** What may still belong to the record that has ended. */
  let awaited: 'blanks' | 'line-feed' | 'nothing' | undefined;
  const watcher: SpanWatcher = (_, { text, at: end, record }, from, offset) => {
    for (let at = from; awaited && at < end; at++) {
      const character = text[at];
      if (awaited !== 'nothing' && character === '\n') awaited = 'nothing';
      else if (awaited === 'blanks' && character === '\r') awaited = 'line-feed';
      else if (awaited !== 'blanks' || !' \t;'.includes(character)) {
        awaited = undefined;
        if (!isMail || (character === 'F' && startsMail(offset))) onEnd(offset + asciiWidth * (at - from));
      }
    }
    if (record === records) return;
    records = record;
    const last = text[end - 1];
    awaited = last === '\r' ? 'line-feed' : last === '\n' || last === '\x85' ? 'nothing' : 'blanks';
  };
  const follower = new SyntaxFollower(read, format && !isMail ? format : linesOf(read), undefined, watcher);
  follower.readTo(source, source.size, () => onProgress(follower.offset));
  return format && syntaxOf(format).unclosed(follower.syntaxState);
}
