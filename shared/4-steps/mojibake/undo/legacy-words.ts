import { WEIGHTS } from '../chain/weights';
import { type ByteTable, isC1 } from './byte-table';
import { beginsCharacter, type Cells, cellsOf, LOST, QUESTION_MARK } from './cells';
import { emptyPiece, extend, type Piece } from './piece';

const SPACE = 0x20;

function isWordByte(byte: number, doubleByte: boolean): boolean {
  if (byte >= 0x80 || byte === LOST) return true;
  return doubleByte ? byte >= 0x40 : byte >= 0x41 && (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

class WordReader {
  at = 0;
  private readonly cells: Cells;
  /** The reader had no character for some lead bytes, so a gap can stand for one. */
  private readonly losesLeads: boolean;

  constructor(
    line: string,
    private readonly written: ByteTable,
    private readonly read: ByteTable,
  ) {
    this.cells = cellsOf(line, read);
    this.losesLeads = read.holes.some((byte) => written.leads[byte] === 1);
  }

  /** Every word that has more than ASCII and that can have been written in the encoding. */
  words(): Piece[] {
    const { bytes, length } = this.cells;
    const pieces: Piece[] = [];
    while (this.at < length) {
      const start = this.at;
      const piece = this.word();
      let hasHighByte = false;
      for (let cell = start; cell < this.at; cell++) hasHighByte ||= bytes[cell] >= 0x80;
      if (piece && hasHighByte) pieces.push(piece);
      if (this.at === start) this.at++;
    }
    return pieces;
  }

  private word(): Piece | undefined {
    const piece = emptyPiece(this.cells.before[this.at]);
    let valid = true;
    while (this.inWord()) valid = this.character(piece) && valid;
    return valid ? piece : undefined;
  }

  private inWord(): boolean {
    const { bytes } = this.cells;
    if (bytes[this.at] === QUESTION_MARK) return this.losesLeads && bytes[this.at + 1] >= 0x40;
    return isWordByte(bytes[this.at], this.written.doubleByte) || !beginsCharacter(this.cells, this.at);
  }

  /** Reads one character into the piece, or steps over a byte that is none. */
  private character(piece: Piece): boolean {
    const { units, leads } = this.written;
    const [byte, next] = [this.cells.bytes[this.at], this.cells.bytes[this.at + 1]];
    if (byte === LOST || byte === QUESTION_MARK) {
      return this.losesLeads && next >= 0x40 ? this.lose(piece, byte) : this.take(piece, 1, 0xfffd);
    }
    if (byte < 0x80) return this.take(piece, 1, byte);
    if (!leads[byte]) return this.take(piece, 1, isC1(units[byte]) ? 0 : units[byte]);
    if (next === LOST || (next === QUESTION_MARK && this.read.holes.length > 0)) return this.lose(piece, next);
    const trail = next === SPACE ? this.read.codes[0xa0] : next;
    if (next === SPACE) piece.fee += WEIGHTS.spaceForByte;
    const unit = trail > 0 ? units[byte * 256 + trail] : 0;
    return this.take(piece, unit ? 2 : 1, unit);
  }

  private lose(piece: Piece, mark: number): boolean {
    piece.fee += WEIGHTS.lostCharacter + (mark === LOST ? WEIGHTS.replacementForByte : WEIGHTS.questionMarkForByte);
    return this.take(piece, 2, 0xfffd, '');
  }

  private take(piece: Piece, length: number, unit: number, judged?: string): boolean {
    const { before } = this.cells;
    extend(piece, String.fromCharCode(unit), before[this.at + length] - before[this.at], judged);
    this.at += length;
    return unit !== 0;
  }
}

/** The words of a line as they were written. Those that are the same in both encodings are among them. */
export function legacyWords(line: string, writtenAs: ByteTable, readAs: ByteTable): Piece[] {
  return new WordReader(line, writtenAs, readAs).words();
}
