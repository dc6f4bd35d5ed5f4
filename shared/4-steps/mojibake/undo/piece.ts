/** A stretch of a line, and what it was before one or more mistakes. */
export interface Piece {
  from: number;
  to: number;
  text: string;
  /** For each code point of `text`, how many units of the line it came from. */
  widths: number[];
  /** `text` with a likely character in place of each lost one. It is only ever scored, never written. */
  judged: string;
  /** The price, in bits, of assuming that the garbled text was damaged further. 0 if every byte is there. */
  fee: number;
  /** Set if `text` is only the likeliest reading, and so is never written: the others that fit. */
  rivals?: string[];
}

export const REPLACEMENT = 0xfffd;

export function emptyPiece(at: number): Piece {
  return { from: at, to: at, text: '', widths: [], judged: '', fee: 0 };
}

/** Lengthens a piece by one character that took `width` units of the line. */
export function extend(piece: Piece, character: string, width: number, judged: string = character): void {
  piece.text += character;
  piece.judged += judged;
  piece.widths.push(width);
  piece.to += width;
}

/** The line with its pieces, which are in order, undone. */
export function withPieces<Field extends string>(
  line: string,
  pieces: readonly (Pick<Piece, 'from' | 'to'> & Record<Field, string>)[],
  field: Field,
): string {
  let result = '';
  let copied = 0;
  for (const piece of pieces) {
    result += line.slice(copied, piece.from) + piece[field];
    copied = piece.to;
  }
  return result + line.slice(copied);
}

export function changes(line: string, { from, to, text }: Piece): boolean {
  return text.length !== to - from || !line.startsWith(text, from);
}

/** Where lines were wrapped inside characters, what seems to be missing there may start the next line. */
export function guessesLineEnd(line: string, { to, fee }: Piece): boolean {
  return fee > 0 && to >= line.length;
}
