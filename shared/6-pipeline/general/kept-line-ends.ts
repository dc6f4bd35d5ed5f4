// Line ends inside quoted cells and strings belong to the value, so they may differ from the file's own.
import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { indexAtOffset } from '../../1-text/mapped-text';
import type { Format } from '../../3-syntax/format';
import { syntaxOf } from '../../3-syntax/syntaxes';
import { plainRecipe, type Recipe } from '../../5-recipe/recipe';
import { readText } from './read-text';
import type { Checkpoints } from './resume';
import { followerAt, stateReader } from './syntax-at';
import { type SpanWatcher, SyntaxFollower } from './syntax-follower';

const WIDEST_UNIT = 4;

/** Tells of each CR, LF or NEL that is part of a value, and whether it directly follows such a CR. */
export function keptLineEndWatcher(format: Format, onLineEnd: (unit: string, followsCr: boolean) => void): SpanWatcher {
  const { keepsLineEnd, delimiters } = syntaxOf(format);
  const nel = delimiters.includes('\x85') ? 0x85 : -1;
  let last = 0;
  const watcher: SpanWatcher = (role, cursor, from) => {
    if (role !== 'value' || !keepsLineEnd?.(cursor)) last = 0;
    else
      for (let at = from; at < cursor.at; at++) {
        const unit = cursor.text.charCodeAt(at);
        if (unit === 0x0a || unit === 0x0d || unit === nel) onLineEnd(cursor.text[at], last === 0x0d);
        last = unit;
      }
  };
  watcher.allowsSkimming = true;
  return watcher;
}

/** How many of those start in a range. */
export function countKeptLineEnds(
  source: ByteSource,
  { read, format }: Recipe,
  { start, end }: ByteRange,
  checkpoints: Checkpoints,
): Record<'lf' | 'crlf' | 'cr' | 'nel', number> {
  const kept = { lf: 0, crlf: 0, cr: 0, nel: 0 };
  const keepsLineEnd = format && syntaxOf(format).keepsLineEnd;
  const before = format && keepsLineEnd && followerAt(source, read, format, start, checkpoints);
  if (!before) return kept;
  const partsCrlf = (offset: number): boolean => {
    const around = { start: Math.max(0, offset - WIDEST_UNIT), end: Math.min(source.size, offset + WIDEST_UNIT) };
    const text = readText(source, plainRecipe(read), around, { checkpoints });
    const index = indexAtOffset(text, offset);
    return text.text[index - 1] === '\r' && text.text[index] === '\n';
  };
  const joinToCr = (): void => {
    kept.cr--;
    kept.crlf++;
  };
  const watcher = keptLineEndWatcher(format, (unit, followsCr) => {
    if (unit === '\n' && followsCr) joinToCr();
    else kept[unit === '\n' ? 'lf' : unit === '\r' ? 'cr' : 'nel']++;
  });
  const follower = new SyntaxFollower(read, format, before.point, watcher);
  follower.readTo(source, end);
  if (keepsLineEnd(before.syntaxState) && partsCrlf(start)) kept.lf--;
  if (keepsLineEnd(follower.syntaxState) && partsCrlf(end)) joinToCr();
  return kept;
}

/** Whether a line end at an offset is one of those. Quickest for offsets in order. */
export function keptLineEndTest(
  source: ByteSource,
  { read, format }: Recipe,
  checkpoints: Checkpoints,
): (offset: number) => boolean {
  const keepsLineEnd = format && syntaxOf(format).keepsLineEnd;
  if (!keepsLineEnd) return () => false;
  const stateAt = stateReader(source, read, format, checkpoints);
  return (offset) => {
    const state = stateAt(offset);
    return state !== undefined && keepsLineEnd(state);
  };
}
