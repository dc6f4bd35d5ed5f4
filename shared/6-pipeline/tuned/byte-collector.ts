/** Bytes gathered in a buffer that is used again and again. */
export class ByteCollector {
  private buffer = new Uint8Array(0);
  private length = 0;

  /** Valid until the next change. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  append(more: Uint8Array): void {
    if (this.length + more.length > this.buffer.length) {
      const { bytes } = this;
      this.buffer = new Uint8Array(2 * (this.length + more.length));
      this.buffer.set(bytes);
    }
    this.buffer.set(more, this.length);
    this.length += more.length;
  }

  dropFirst(count: number): void {
    this.buffer.copyWithin(0, count, this.length);
    this.length -= count;
  }

  clear(): void {
    this.length = 0;
  }
}
