import type { ByteRange } from '../../1-text/byte-source';
import type { BlankedLines, Doubter } from './doubt';

const LINE_FEED = 0x0a;
/** In bytes. Text with a doubt in it is halved until it is no longer than this. */
const SHORTEST_HALVED = 512;

function byHalving(doubter: Doubter, utf8: Buffer, start: number, end: number): ByteRange[] {
  if (doubter.isIdle(utf8.subarray(start, end))) return [];
  const middle = utf8.indexOf(LINE_FEED, (start + end) >> 1) + 1;
  if (end - start <= SHORTEST_HALVED || middle === 0 || middle >= end) return [{ start, end }];
  return [...byHalving(doubter, utf8, start, middle), ...byHalving(doubter, utf8, middle, end)];
}

/** Runs of whole lines of valid UTF-8 outside which the doubter finds nothing. They may overlap. */
export function linesInDoubt(doubter: Doubter, lines: BlankedLines): ByteRange[] {
  return doubter.linesInDoubt?.(lines) ?? byHalving(doubter, lines.utf8, 0, lines.utf8.length);
}
