// What all encoders of legacy sets share. A code is a character's bytes read as one big-endian number.
import type { EncodeHooks, Encoder } from './codec';
import { packUnits } from './packed-table';

/** The codes of a set's characters. */
export class CodeBook {
  /** By UTF-16 unit, the codes of one or two bytes that need no further thought; 0 for the rest, and for U+0000. */
  readonly codes = new Uint16Array(0x10000);
  /** The other codes, by their packed units. */
  private readonly others = new Map<number, number>([[0, 0]]);
  private readonly pairEnds = new Set<number>();

  constructor(
    /** Text that the set has and that stands for the same character as one it lacks. */
    readonly variantOf: (character: string) => string | undefined = () => undefined,
    /** Codes that are computed instead of listed. */
    private readonly compute?: (codePoint: number) => number | undefined,
  ) {}

  /** Of several codes for the same text, the one added first is written. */
  add(units: number, code: number): void {
    if (units <= 0xffff && this.codes[units] !== 0) return;
    if (this.others.has(units)) return;
    if (units <= 0xffff && code <= 0xffff) this.codes[units] = code;
    else this.others.set(units, code);
    if (units > 0xffff) this.pairEnds.add(units & 0xffff);
  }

  /** Adds the codes from `first` to `last` of a decoding table, each moved by `shift`. */
  addTable(table: Uint32Array, first: number, last: number, shift: number = 0): void {
    for (let code = first; code <= last; code++) if (table[code] !== 0) this.add(table[code], code + shift);
  }

  /** Call last. Sends each letter that shares a code with a following mark down the path that looks ahead. */
  seal(): this {
    for (const units of [...this.others.keys()]) {
      const first = units >>> 16;
      if (first === 0 || (first & 0xfc00) === 0xd800) continue;
      // Text may be cut before anything but a mark, and the output must not depend on where.
      if (!/\p{M}/u.test(String.fromCharCode(units & 0xffff))) this.others.delete(units);
      else if (this.codes[first] !== 0) {
        this.others.set(first, this.codes[first]);
        this.codes[first] = 0;
      }
    }
    return this;
  }

  codeOfPair(first: number, second: number): number | undefined {
    return first === 0 ? undefined : this.others.get(packUnits(first, second));
  }

  /** Whether the unit is the second of some code of two units. */
  endsPair(unit: number): boolean {
    return this.pairEnds.has(unit);
  }

  codeOfRare(codePoint: number): number | undefined {
    return (codePoint <= 0xffff ? this.others.get(codePoint) : undefined) ?? this.compute?.(codePoint);
  }

  has(character: string): boolean {
    const unit = character.charCodeAt(0);
    return this.codes[unit] !== 0 || this.others.has(unit);
  }
}

/** Makes a `variantOf` from strings of two characters: the one lacking, then the one written. */
export function variants(...pairs: string[]): (character: string) => string | undefined {
  const written = new Map(pairs.map((pair) => [pair[0], pair[1]]));
  return (character) => written.get(character);
}

/** Writes each code as its bytes. The stateful encoders put their shifts in between. */
export class BookEncoder implements Encoder {
  private bytes = new Uint8Array(0);
  private length = 0;

  constructor(private readonly book: CodeBook) {}

  encode(text: string, final: boolean, hooks: EncodeHooks): Uint8Array {
    this.bytes = new Uint8Array(text.length);
    this.length = 0;
    this.write(text, hooks);
    if (final) this.finish();
    return this.length === this.bytes.length ? this.bytes : this.bytes.slice(0, this.length);
  }

  protected finish(): void {}

  protected putCode(code: number): void {
    if (code > 0xff) {
      if (code > 0xffffff) this.putByte(code >>> 24);
      if (code > 0xffff) this.putByte(code >>> 16);
      this.putByte(code >>> 8);
    }
    this.putByte(code);
  }

  protected putAscii(text: string): void {
    for (let index = 0; index < text.length; index++) this.putByte(text.charCodeAt(index));
  }

  protected putByte(byte: number): void {
    if (this.length === this.bytes.length) this.grow();
    this.bytes[this.length++] = byte;
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.length + 8);
    larger.set(this.bytes);
    this.bytes = larger;
  }

  private write(text: string, hooks?: EncodeHooks): void {
    const { codes } = this.book;
    for (let index = 0; index < text.length; ) {
      const code = codes[text.charCodeAt(index)];
      if (code === 0) index += this.writeRare(text, index, hooks);
      else {
        this.putCode(code);
        index++;
      }
    }
  }

  /** Returns how many units it took. Without hooks, `text` is a stand-in that the set is known to have. */
  private writeRare(text: string, index: number, hooks?: EncodeHooks): number {
    const { book } = this;
    const codePoint = text.codePointAt(index) as number;
    const pair =
      index + 1 < text.length ? book.codeOfPair(text.charCodeAt(index), text.charCodeAt(index + 1)) : undefined;
    const code = pair ?? book.codeOfRare(codePoint);
    if (code !== undefined) this.putCode(code);
    else {
      const variant = book.variantOf(String.fromCodePoint(codePoint));
      if (variant !== undefined) hooks?.variant(index, codePoint, variant);
      else if (!hooks) throw new Error('A stand-in holds a character that the encoding lacks.');
      this.write(variant ?? hooks?.unmappable(index, codePoint) ?? '');
    }
    return pair !== undefined || codePoint > 0xffff ? 2 : 1;
  }
}
