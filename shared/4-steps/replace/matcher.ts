import { indexAtOffset, type MappedText } from '../../1-text/mapped-text';
import { openEnded } from './open-ended';
import { LONGEST_MATCH } from './pattern';

/** Text is searched in blocks between multiples of this offset, so that the chunks it came in make no difference. */
export const BLOCK_BYTES = 16_384;
/** A match that reaches the end of this much text after its block is too long. */
const LOOK_AHEAD = LONGEST_MATCH + 1;

export interface Match {
  from: number;
  to: number;
  captures: RegExpExecArray;
}

export interface Matches {
  matches: Match[];
  /** Where a match, or the attempt at one, goes on past the longest match. It is cut short or missing. */
  overruns: number[];
  settled: number;
}

/** The index at which the block that holds unit `index` ends. */
export function blockEndIn(mapped: MappedText, index: number): number {
  return indexAtOffset(mapped, (Math.floor(mapped.starts[index] / BLOCK_BYTES) + 1) * BLOCK_BYTES);
}

/** An empty match does not count inside a CRLF or a surrogate pair, or on the line that a last line ending would open. */
function isPlaceInLine(text: string, index: number): boolean {
  const before = text[index - 1];
  if (index === text.length) return before !== undefined && before !== '\n' && before !== '\r';
  return (before !== '\r' || text[index] !== '\n') && (text.codePointAt(index - 1) ?? 0) <= 0xffff;
}

/** Runs a global Unicode pattern over streaming text, under the contract of `EditFinder.find`. */
export class Matcher {
  private readonly openEnded: RegExp;
  /** The end of the settled text, for `^`, `\b` and lookbehind. */
  private behind = '';

  constructor(private readonly pattern: RegExp) {
    this.openEnded = openEnded(pattern);
  }

  find(text: string, final: boolean, blockEndAfter: (index: number) => number): Matches {
    const found: Matches = { matches: [], overruns: [], settled: 0 };
    while (found.settled < text.length) {
      const blockEnd = blockEndAfter(found.settled);
      if (blockEnd + LOOK_AHEAD >= text.length && !final) break;
      this.searchBlock(text, blockEnd, found);
    }
    const { settled } = found;
    this.behind = (this.behind + text.slice(Math.max(0, settled - LONGEST_MATCH), settled)).slice(-LONGEST_MATCH);
    return found;
  }

  /** Adds the matches that start between the settled text and `blockEnd`. */
  private searchBlock(text: string, blockEnd: number, found: Matches): void {
    const shift = Math.max(found.settled - LONGEST_MATCH, -this.behind.length);
    const windowEnd = blockEnd + LOOK_AHEAD + ((text.codePointAt(blockEnd + LOOK_AHEAD - 1) ?? 0) > 0xffff ? 1 : 0);
    const window = (shift < 0 ? this.behind.slice(shift) : '') + text.slice(Math.max(0, shift), windowEnd);
    let pattern = windowEnd < text.length ? this.openEnded : this.pattern;
    pattern.lastIndex = found.settled - shift;
    found.settled = blockEnd;
    for (let captures = pattern.exec(window); captures; captures = pattern.exec(window)) {
      const { index, 0: match } = captures;
      const from = index + shift;
      // An empty match at the very end belongs to the block that reaches it.
      if (from >= blockEnd && !(from === text.length && from === found.settled)) break;
      if (match.length > LONGEST_MATCH && found.overruns.at(-1) !== from) found.overruns.push(from);
      if (match.length > LONGEST_MATCH && pattern !== this.pattern) {
        pattern = this.pattern;
        pattern.lastIndex = index;
        continue;
      }
      if (match === '') pattern.lastIndex += (window.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
      if (match === '' && !isPlaceInLine(window, index)) continue;
      found.matches.push({ from, to: from + match.length, captures });
      found.settled = Math.max(found.settled, from + match.length);
    }
  }
}
