import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { causeOf } from '../chain/explain';
import { DEEPEST } from '../chain/limits';
import type { Hop } from '../chain/schema';
import { byteTable } from '../undo/byte-table';
import { type Piece, withPieces } from '../undo/piece';

/** One edit for each run of characters that the pieces change. */
export function editsOfPieces(line: string, pieces: readonly Piece[], cause: string): TextEdit[] {
  const edits: TextEdit[] = [];
  const add = (from: number, to: number, text: string, widths: readonly number[]): void => {
    const last = edits.at(-1);
    if (last?.to !== from) edits.push({ from, to, text, widths, cause });
    else
      edits[edits.length - 1] = {
        from: last.from,
        to,
        text: last.text + text,
        widths: last.widths?.concat(widths),
        cause,
      };
  };
  for (const { from, to, text, widths } of pieces) {
    // Where the open run starts, and how far the piece has been read: in the line, in `text` and in `widths`.
    let [start, startUnit, startIndex] = [from, 0, 0];
    for (let at = from, unit = 0, index = 0; index < widths.length; index++) {
      const isKept = widths[index] === 1 && text.charCodeAt(unit) === line.charCodeAt(at);
      if (isKept && index > startIndex) add(start, at, text.slice(startUnit, unit), widths.slice(startIndex, index));
      at += widths[index];
      unit += (text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1;
      if (!isKept) continue;
      start = at;
      startUnit = unit;
      startIndex = index + 1;
    }
    // Nothing is left of half a line end in UTF-16.
    if (startIndex < widths.length || text === '')
      add(start, to, text.slice(startUnit), startIndex > 0 ? widths.slice(startIndex) : widths);
  }
  return edits;
}

/** A line in the course of its repair. Each unit knows where it came from and what was undone to get it. */
export class WorkingLine {
  text: string;
  /** For each unit, and for the end, the index in the original line. Undefined while nothing is changed. */
  private origins: number[] | undefined;
  /** For each unit, the cause of its change, or ''. */
  private causes: string[] | undefined;
  /** The cause of the change that left nothing of the line. */
  private erasedBy = '';

  constructor(private readonly original: string) {
    this.text = original;
  }

  /**
   * The pieces that can be undone without making a chain more than three deep. Around a lost character, repaired text
   * fits a double-byte set again by chance, and undoing that would lose what has just been won.
   */
  undoable(pieces: Piece[], hops: readonly Hop[]): Piece[] {
    if (!this.causes) return pieces;
    const depthOf = (cause: string): number => cause.split('>').length - 1;
    const isDoubleByte = byteTable(hops[hops.length - 1].readAs)?.doubleByte;
    return pieces.filter(({ from, to, fee }) => {
      const depth = depthOf(this.deepestCause(from, to));
      return depth + hops.length <= DEEPEST && !(isDoubleByte && depth > 0 && fee > 0);
    });
  }

  apply(pieces: readonly Piece[], hops: readonly Hop[]): void {
    const cause = causeOf(hops);
    const origins: number[] = [];
    const causes: string[] = [];
    let index = 0;
    const keepUpTo = (end: number): void => {
      for (; index < end; index++) {
        origins.push(this.originOf(index));
        causes.push(this.causes?.[index] ?? '');
      }
    };
    for (const piece of pieces) {
      keepUpTo(piece.from);
      let unit = 0;
      for (const width of piece.widths) {
        if (width === 1 && piece.text.charCodeAt(unit) === this.text.charCodeAt(index)) {
          keepUpTo(index + 1);
          unit++;
          continue;
        }
        const earlier = this.deepestCause(width === 0 ? index - 1 : index, index + width);
        const end = unit + ((piece.text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1);
        for (; unit < end; unit++) {
          origins.push(this.originOf(index));
          causes.push(earlier ? `${cause} ${earlier}` : cause);
        }
        index += width;
      }
      index = piece.to;
    }
    keepUpTo(this.text.length);
    origins.push(this.original.length);
    this.text = withPieces(this.text, pieces, 'text');
    this.origins = origins;
    this.causes = causes;
    if (this.text === '') this.erasedBy = cause;
  }

  /** One edit for each run of characters that changed for the same cause. `offset` is where the line starts. */
  edits(offset: number): TextEdit[] {
    const { text, origins, causes, erasedBy } = this;
    if (erasedBy) return [{ from: offset, to: offset + this.original.length, text, cause: erasedBy }];
    const edits: TextEdit[] = [];
    if (!origins || !causes) return edits;
    for (let index = 0; index < text.length; ) {
      const start = index;
      const cause = causes[index];
      if (cause === '') {
        index++;
        continue;
      }
      const widths: number[] = [];
      while (index < text.length && causes[index] === cause) {
        const next = index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
        widths.push(origins[next] - origins[index]);
        index = next;
      }
      edits.push({
        from: offset + origins[start],
        to: offset + origins[index],
        text: text.slice(start, index),
        widths,
        cause,
      });
    }
    return edits;
  }

  private originOf(index: number): number {
    return this.origins ? this.origins[index] : index;
  }

  private deepestCause(from: number, to: number): string {
    let deepest = '';
    for (let index = from; this.causes && index < to; index++) {
      if (this.causes[index].length > deepest.length) deepest = this.causes[index];
    }
    return deepest;
  }
}
