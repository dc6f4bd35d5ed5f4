// ISO-2022-KR (RFC 1557) and HZ (RFC 1843) switch between ASCII and one 94 × 94 set. Every line starts in ASCII.

import { once } from '../../1-text/once';
import { BookEncoder, CodeBook } from '../base/code-book';
import { anchorAfter, type Implementation, type Scanner } from '../base/scanner';
import { gb2312, gb2312Variants } from './chinese';
import { ksX1001 } from './korean';
import { isGraphic } from './seven-bit';

interface TwoModeForm {
  cells(): Uint32Array;
  variantOf?(character: string): string | undefined;
  toCells: string;
  toAscii: string;
  /** Written once, before the first character. */
  header: string;
  /** In ASCII mode: other sequences, and the text that each stands for. */
  spellings: Record<string, string>;
}

interface Control {
  bytes: string;
  text: string;
  /** The mode that it switches to. */
  mode?: number;
}

const ASCII_MODE = 0;
const CELL_MODE = 1;
const LINE_FEED = 0x0a;

function controlsOf({ toCells, toAscii, header, spellings }: TwoModeForm): Control[] {
  return [
    { bytes: toCells, text: '', mode: CELL_MODE },
    { bytes: toAscii, text: '', mode: ASCII_MODE },
    ...(header ? [{ bytes: header, text: '' }] : []),
    ...Object.entries(spellings).map(([bytes, text]) => ({ bytes, text, mode: ASCII_MODE })),
  ];
}

function scannerOf(form: TwoModeForm): Scanner {
  const cells = form.cells();
  const controls = controlsOf(form);
  const opensControl = new Uint8Array(256);
  for (const { bytes } of controls) opensControl[bytes.charCodeAt(0)] = 1;
  const controlAt = (bytes: Uint8Array, at: number): Control | undefined =>
    controls.find((control) => {
      const length = Math.min(control.bytes.length, bytes.length - at);
      for (let index = 0; index < length; index++)
        if (bytes[at + index] !== control.bytes.charCodeAt(index)) return false;
      return true;
    });

  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const byte = bytes[at];
        if (opensControl[byte]) {
          const control = controlAt(bytes, at);
          const end = at + (control?.bytes.length ?? 1);
          if (end > bytes.length && !final) break;
          if (!control || end > bytes.length) sink.invalid(bytes, at, ++at);
          else {
            if (control.text) sink.unit(control.text.charCodeAt(0), at, end);
            sink.state = control.mode ?? sink.state;
            at = end;
          }
        } else if (byte >= 0x80) sink.invalid(bytes, at, ++at);
        else if (sink.state === ASCII_MODE || !isGraphic(byte)) {
          sink.unit(byte, at, ++at);
          if (byte === LINE_FEED) sink.state = ASCII_MODE;
        } else if (at + 1 === bytes.length && !final) break;
        else if (!isGraphic(bytes[at + 1])) sink.invalid(bytes, at, ++at);
        else {
          const units = cells[(byte << 8) | bytes[at + 1] | 0x8080];
          if (units === 0) sink.invalid(bytes, at, at + 2);
          else sink.unit(units, at, at + 2);
          at += 2;
        }
      }
      return at;
    },
    // A control that is one byte below the graphic range cannot be the second half of anything.
    anchor: (bytes) => anchorAfter(bytes, (byte) => byte === LINE_FEED || String.fromCharCode(byte) === form.toAscii),
  };
}

class SwitchingEncoder extends BookEncoder {
  private mode = ASCII_MODE;
  private started = false;

  constructor(
    book: CodeBook,
    private readonly form: TwoModeForm,
    /** By ASCII character: the bytes to write, where they are not the character itself. */
    private readonly spelled: Map<number, string>,
  ) {
    super(book);
  }

  protected override putCode(code: number): void {
    if (!this.started) this.putAscii(this.form.header);
    this.started = true;
    this.switchTo(code < 0x80 ? ASCII_MODE : CELL_MODE);
    if (code >= 0x80) super.putCode(code & 0x7f7f);
    else this.putAscii(this.spelled.get(code) ?? String.fromCharCode(code));
  }

  protected override finish(): void {
    this.switchTo(ASCII_MODE);
  }

  private switchTo(mode: number): void {
    if (mode !== this.mode) this.putAscii(mode === CELL_MODE ? this.form.toCells : this.form.toAscii);
    this.mode = mode;
  }
}

function implement(form: TwoModeForm): Implementation {
  const spelled = new Map(Object.entries(form.spellings).map(([bytes, text]) => [text.charCodeAt(0), bytes]));
  const book = once(() => {
    const reserved = controlsOf(form).map(({ bytes }) => bytes.charCodeAt(0));
    const codes = new CodeBook(form.variantOf);
    for (let byte = 1; byte < 0x80; byte++) if (spelled.has(byte) || !reserved.includes(byte)) codes.add(byte, byte);
    codes.addTable(form.cells(), 0xa1a1, 0xfefe);
    return codes;
  });
  return { scanner: () => scannerOf(form), createEncoder: () => new SwitchingEncoder(book(), form, spelled) };
}

export const TWO_MODE_FORMS: Record<string, Implementation> = {
  'iso-2022-kr': implement({ cells: ksX1001, toCells: '\x0e', toAscii: '\x0f', header: '\x1b$)C', spellings: {} }),
  'hz-gb-2312': implement({
    cells: gb2312,
    variantOf: gb2312Variants,
    toCells: '~{',
    toAscii: '~}',
    header: '',
    spellings: { '~~': '~', '~\n': '' },
  }),
};
