import type { Hop } from '../chain/schema';
import { alteredUtf8 } from './altered-utf8';
import { byteTable } from './byte-table';
import { legacyWords } from './legacy-words';
import { type Piece, withPieces } from './piece';
import { withEscapesRestored } from './stripped-escapes';
import { utf8Runs } from './utf8-runs';
import { bytesReadAsUtf16, utf16ReadAsBytes } from './utf16';
import { inReadingOrder } from './visual-order';

export function isUtf16(encoding: string): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-16be';
}

export function isUtf8(encoding: string): boolean {
  return encoding === 'utf-8' || encoding === 'cesu-8';
}

/** Whether the mistake is UTF-8 read as bytes, which text passes for only by rare chance. */
export function showsItself({ writtenAs, readAs }: Hop): boolean {
  return isUtf8(writtenAs) && !isUtf16(readAs) && !isUtf8(readAs);
}

/** Whether a chain leaves UTF-8 as it was, with each byte in a character of its own. */
export function isPlainUtf8(hops: readonly Hop[]): boolean {
  return hops.every((hop) => showsItself(hop) && !hop.damage && !byteTable(hop.readAs)?.doubleByte);
}

/** The commonest mistake of all. */
export function isWesternUtf8(hop: Hop): boolean {
  return showsItself(hop) && (hop.readAs === 'windows-1252' || hop.readAs === 'iso-8859-1');
}

/** The parts of a line in which one mistake can be undone, or undefined if it cannot be undone in parts. */
export function undoHop(line: string, { writtenAs, readAs, damage }: Hop): Piece[] | undefined {
  if (damage === 'visual-order') return inReadingOrder(line);
  if (damage === 'escapes-stripped') return withEscapesRestored(line);
  if (isUtf16(readAs)) return isUtf16(writtenAs) ? undefined : bytesReadAsUtf16(line, writtenAs, readAs);
  const read = byteTable(readAs);
  if (!read) return undefined;
  if (isUtf8(writtenAs)) return damage ? alteredUtf8(line, read, damage) : utf8Runs(line, read);
  if (isUtf16(writtenAs)) return read.doubleByte ? undefined : utf16ReadAsBytes(line, writtenAs, read);
  const written = byteTable(writtenAs);
  return written && legacyWords(line, written, read);
}

/** Whether the pieces take in every character of the line but its ASCII. */
export function covers(line: string, pieces: readonly Piece[]): boolean {
  let index = 0;
  for (let next = 0; next <= pieces.length; next++) {
    for (const end = pieces[next]?.from ?? line.length; index < end; index++) {
      if (line.charCodeAt(index) >= 0x80) return false;
    }
    index = pieces[next]?.to;
  }
  return true;
}

/** Whether they do so without a guess. */
export function explainsAll(line: string, pieces: readonly Piece[]): boolean {
  return pieces.length > 0 && pieces.every(({ fee }) => fee === 0) && covers(line, pieces);
}

/** The widths of a piece's characters once the pieces inside it are undone too. */
function widthsWith(outer: Piece, inner: readonly Piece[]): number[] {
  const unitWidths = Array.from(outer.text).flatMap((character, index) =>
    character.length === 1 ? [outer.widths[index]] : [outer.widths[index], 0],
  );
  const widths: number[] = [];
  let unit = 0;
  for (const piece of inner) {
    while (unit < piece.from) widths.push(unitWidths[unit++]);
    for (const units of piece.widths) {
      let width = 0;
      for (const end = unit + units; unit < end; unit++) width += unitWidths[unit];
      widths.push(width);
    }
  }
  return widths.concat(unitWidths.slice(unit));
}

function undoWithin(outer: Piece, hop: Hop): Piece | undefined {
  const inner = undoHop(outer.text, hop) ?? [];
  if (
    inner.length === 0 ||
    !covers(outer.text, inner) ||
    [outer, ...inner].some(({ text, rivals }) => text === '' || rivals)
  )
    return undefined;
  const [text, judged] = [withPieces(outer.text, inner, 'text'), withPieces(outer.text, inner, 'judged')];
  const fee = inner.reduce((sum, piece) => sum + piece.fee, outer.fee);
  return { from: outer.from, to: outer.to, text, widths: widthsWith(outer, inner), judged, fee };
}

/** The parts of a line in which every mistake of a chain can be undone, the last one first. */
export function undoChain(line: string, hops: readonly Hop[]): Piece[] {
  let pieces = undoHop(line, hops[hops.length - 1]) ?? [];
  for (let index = hops.length - 2; index >= 0; index--) {
    pieces = pieces.map((piece) => undoWithin(piece, hops[index])).filter((piece) => piece !== undefined);
  }
  return pieces;
}
