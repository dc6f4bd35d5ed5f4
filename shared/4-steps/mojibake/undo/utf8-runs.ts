import { sequenceLength } from '../../../1-text/utf8';
import { textCost } from '../../../3-language/plausibility';
import { WEIGHTS } from '../chain/weights';
import type { ByteTable } from './byte-table';
import { beginsCharacter, type Cells, cellsOf, LOST, QUESTION_MARK } from './cells';
import { emptyPiece, extend, type Piece, REPLACEMENT } from './piece';
import { closesQuote, readOrphans, readSequence, type Sequence } from './utf8-sequence';

const CONTEXT = 16;
const SHORT_RUN = 3;
/** In bits: `à` ends a word far more often than the model, which knows every language, expects. */
const WORD_END_ODDS = 1;
/** `às`, `àquele`, `àquilo` */
const PORTUGUESE_AFTER_A = /^(?:s(?![\p{L}'’])|quel[ea]s?\b|quilo\b)/u;

/** After `â€`, these may be what a later program made of the last byte. */
const ALTERED_TRAIL = /^(?:[\p{L}"']| \p{M})(?<![ÂÃâ])/u;

function nextInRun(cells: Cells, at: number, table: ByteTable): Sequence | undefined {
  const sequence = readSequence(cells, at, table);
  if (sequence || !table.doubleByte) return sequence;
  const byte = cells.bytes[at];
  const isSwallowedAscii = byte >= 0 && byte < 0x80 && !beginsCharacter(cells, at);
  return isSwallowedAscii ? { cells: 1, codePoint: byte, judged: undefined, fee: 0 } : readOrphans(cells, at);
}

/** A double-byte reader loses the start of a character with a pair that it cannot read; the next character is whole. */
function firstInRun(cells: Cells, at: number, table: ByteTable): Sequence | undefined {
  if (cells.bytes[at] >= 0x80) return readSequence(cells, at, table);
  const orphans = readOrphans(cells, at);
  return orphans && orphans.cells > 1 && readSequence(cells, at + orphans.cells, table) ? orphans : undefined;
}

/** Undoing such a run would swap what is left of its bytes for U+FFFD, and the rest is likely to be chance. */
function isMostlyLost({ text, fee }: Piece): boolean {
  if (fee === 0 || text.length <= SHORT_RUN) return false;
  let known = 0;
  for (let at = 0; at < text.length; at++) known += Number(text.charCodeAt(at) !== REPLACEMENT);
  return known < text.length / 3;
}

/** Adds the longest run from a cell that ends between two characters of the line, and returns the cell after it. */
function readRun(cells: Cells, start: number, table: ByteTable, pieces: Piece[]): number {
  const sequences: Sequence[] = [];
  let whole = 0;
  let at = start;
  for (let next = firstInRun(cells, at, table); next; next = nextInRun(cells, at, table)) {
    sequences.push(next);
    at += next.cells;
    if (beginsCharacter(cells, at)) whole = sequences.length;
  }
  if (whole === 0) return start + 1;
  const piece = emptyPiece(cells.before[start]);
  at = start;
  for (let index = 0; index < whole; index++) {
    const { cells: length, codePoint, judged, fee } = sequences[index];
    extend(piece, String.fromCodePoint(codePoint), cells.before[at + length] - cells.before[at], judged);
    piece.fee += fee;
    at += length;
  }
  if (!isMostlyLost(piece)) pieces.push(piece);
  return at;
}

/** Whether a space follows `character`, whose last byte was a no-break space that now shows as one. */
function hadSpaceAfter(character: string, head: string, tail: string): boolean {
  if (!/^[^\s.,;:!?)-]/.test(tail)) return false;
  if (character !== 'à') return /^[\p{So}†]/u.test(character) && /^[A-Za-z]/.test(tail);
  return !PORTUGUESE_AFTER_A.test(tail) && textCost(`${head} ${tail}`) <= textCost(head + tail) + WORD_END_ODDS;
}

/** Such a space is often merged with the one after it: `voilÃ le` was `voilà le`. */
function withMergedSpaces(line: string, piece: Piece): Piece {
  const result = { ...emptyPiece(piece.from), fee: piece.fee };
  let unit = 0;
  Array.from(piece.text).forEach((character, index) => {
    const width = piece.widths[index];
    unit += character.length;
    const isMerged =
      line[result.to + width - 1] === ' ' &&
      hadSpaceAfter(
        character,
        line.slice(Math.max(0, piece.from - CONTEXT), piece.from) + piece.text.slice(Math.max(0, unit - CONTEXT), unit),
        piece.text.slice(unit, unit + CONTEXT) + line.slice(piece.to, piece.to + CONTEXT),
      );
    extend(result, character, isMerged ? width - 1 : width);
    if (isMerged) extend(result, ' ', 1);
  });
  return piece.judged === piece.text ? result : { ...result, judged: piece.judged };
}

/** The same no-break space is trimmed away at the end of a line: `cittÃ` was `città`. */
function restoreTrimmedSpace(line: string, { codes }: ByteTable, pieces: Piece[]): void {
  const last = line.length - 1;
  if (codes[line.charCodeAt(last)] !== 0xc3 || codes[0xa0] !== 0xa0 || !/[a-z]/.test(line[last - 1] ?? '')) return;
  pieces.push({ from: last, to: last + 1, text: 'à', judged: 'à', widths: [1], fee: WEIGHTS.spaceForByte });
}

/** Windows-1252 has nothing for the last byte of `”`. Its opening partner tells what became `?`, U+FFFD or nothing. */
function withClosingQuotes(line: string, { name }: ByteTable, pieces: Piece[]): Piece[] {
  if (name !== 'windows-1252' || !line.includes('â€')) return pieces;
  const mended = pieces.map((piece) => {
    if (!piece.text.includes('\ufffd')) return piece;
    let at = piece.from;
    const characters = Array.from(piece.text, (character, index) => {
      const from = at;
      at += piece.widths[index];
      return character === '\ufffd' && line.startsWith('â€', from) && closesQuote(line, from) ? '”' : character;
    });
    return { ...piece, text: characters.join('') };
  });
  for (const { index } of line.matchAll(/â€(?![?\x80-\uffff])|â€(?=[ÂÃâ])/g)) {
    if (!closesQuote(line, index) || ALTERED_TRAIL.test(line.slice(index + 2, index + 5))) continue;
    mended.push({ from: index, to: index + 2, text: '”', judged: '”', widths: [2], fee: WEIGHTS.replacementForByte });
  }
  return mended.sort((a, b) => a.from - b.from);
}

/** The runs of a line whose bytes, in the encoding that they were read in, are UTF-8. */
export function utf8Runs(line: string, readAs: ByteTable): Piece[] {
  const cells = cellsOf(line, readAs);
  const pieces: Piece[] = [];
  for (let at = 0; at < cells.length; ) {
    const byte = cells.bytes[at];
    const isGap = readAs.doubleByte && (byte === LOST || byte === QUESTION_MARK);
    const opens = (isGap || sequenceLength(byte) > 0) && beginsCharacter(cells, at);
    at = opens ? readRun(cells, at, readAs, pieces) : at + 1;
  }
  restoreTrimmedSpace(line, readAs, pieces);
  return withClosingQuotes(line, readAs, pieces).map((piece) =>
    piece.fee > 0 && line.slice(piece.from, piece.to).includes(' ') ? withMergedSpaces(line, piece) : piece,
  );
}
