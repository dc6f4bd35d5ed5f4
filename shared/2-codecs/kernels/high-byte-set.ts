/** A set of bytes above ASCII, laid out as the kernels' LEADS. */
export class HighByteSet {
  readonly bits = new Uint8Array(16);

  static all(): HighByteSet {
    const set = new HighByteSet();
    set.bits.fill(0xff);
    return set;
  }

  has(byte: number): boolean {
    return (this.bits[byte & 0x0f] & bitOf(byte)) !== 0;
  }

  add(byte: number): void {
    this.bits[byte & 0x0f] |= bitOf(byte);
  }

  delete(byte: number): void {
    this.bits[byte & 0x0f] &= ~bitOf(byte);
  }
}

function bitOf(byte: number): number {
  return (1 << (byte >> 4)) >> 8;
}
