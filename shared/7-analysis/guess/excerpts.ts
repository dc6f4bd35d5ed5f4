const SLAB_BYTES = 1024 * 1024;

/** Where an excerpt lies, in bytes. */
export interface Excerpt {
  slab: Buffer;
  start: number;
  end: number;
}

/** Keeps short texts outside the heap, which the collector would otherwise copy and leave room around. */
export class Excerpts {
  private slab = Buffer.alloc(0);
  private used = 0;

  keep(text: string): Excerpt {
    if (this.used + 2 * text.length > this.slab.length) {
      this.slab = Buffer.allocUnsafeSlow(Math.min(SLAB_BYTES, 2 * (this.slab.length + text.length)));
      this.used = 0;
    }
    const start = this.used;
    this.used += this.slab.write(text, start, 'utf16le');
    return { slab: this.slab, start, end: this.used };
  }
}

/** The units `from` to `to` of an excerpt. */
export function textOf({ slab, start, end }: Excerpt, from: number, to: number = (end - start) / 2): string {
  return slab.toString('utf16le', start + 2 * from, start + 2 * to);
}
