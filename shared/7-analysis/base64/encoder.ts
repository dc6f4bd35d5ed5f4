export interface Base64Style {
  /** `-` and `_` in place of `+` and `/`. */
  url: boolean;
  pad: boolean;
  /** Characters on a line; 0 for one line. */
  wrap: number;
}

/** Turns a stream of bytes into Base64. Wrapped output ends with a line end; one long line has none. */
export class Base64Encoder {
  private held: Uint8Array = new Uint8Array(0);
  private column = 0;

  constructor(private readonly style: Base64Style) {}

  push(more: Uint8Array, final: boolean): Uint8Array {
    const bytes = Buffer.concat([this.held, more]);
    const whole = final ? bytes.length : bytes.length - (bytes.length % 3);
    this.held = bytes.subarray(whole);
    const written = bytes.toString(this.style.url ? 'base64url' : 'base64', 0, whole);
    const digits = Math.ceil((4 * whole) / 3);
    const text = this.style.pad ? written.padEnd(4 * Math.ceil(digits / 4), '=') : written.slice(0, digits);
    return Buffer.from(this.style.wrap > 0 ? this.wrap(text, final) : text, 'latin1');
  }

  private wrap(text: string, final: boolean): string {
    const { wrap } = this.style;
    let lines = '';
    for (let at = 0; at < text.length; ) {
      const part = text.slice(at, at + wrap - this.column);
      at += part.length;
      this.column = (this.column + part.length) % wrap;
      lines += this.column === 0 ? `${part}\n` : part;
    }
    return final && this.column > 0 ? `${lines}\n` : lines;
  }
}
