import type { TextEdit } from '../../1-text/edits/edit-finder';
import { EditStream } from '../../1-text/edits/edit-stream';
import { lineWise } from '../../1-text/edits/line-wise';
import { matchEdits } from '../../1-text/edits/match-edits';
import { UserError } from '../../1-text/errors';
import { isInvalidMarker } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import { codePointLabel, hexByte } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';

/** PEM armour and the head of a data URL. The armour's dashes would otherwise pass for URL-safe digits. */
export const WRAPPERS = /^-----(?:BEGIN|END) [ -~]{1,80}-----|^data:[\w/+.;=-]{0,200};base64,/gm;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SPACE = 64;
const PADDING = 65;
const BAD = 66;

function digitValues(): Uint8Array {
  const values = new Uint8Array(0x10000).fill(BAD);
  const assign = (characters: string, valueAt: (index: number) => number): void => {
    for (let index = 0; index < characters.length; index++) values[characters.charCodeAt(index)] = valueAt(index);
  };
  assign(DIGITS, (index) => index);
  assign('-_', (index) => 62 + index);
  assign(' \t\r\n', () => SPACE);
  assign('=', () => PADDING);
  return values;
}

function removeWrappers(lines: string): TextEdit[] {
  return lines.includes('-----') || lines.includes('data:') ? matchEdits(lines, WRAPPERS, () => '') : [];
}

export class NotBase64 extends UserError {
  constructor(
    what: string,
    readonly offset: number,
    problem: string,
  ) {
    super('would-lose-data', `This is not Base64: ${what} at offset ${offset} ${problem}.`);
  }
}

function badCharacter(codePoint: number, offset: number): UserError {
  const name = isInvalidMarker(codePoint)
    ? `the byte ${hexByte(codePoint & 0xff)}`
    : `${quoted(String.fromCodePoint(codePoint))} (${codePointLabel(codePoint)})`;
  return new NotBase64(name, offset, 'is in neither alphabet');
}

/** Reads either alphabet, padded or not, wrapped, and padded chunks one after another. Throws at anything else. */
export class Base64Decoder {
  private readonly values = digitValues();
  private readonly unwrapped = new EditStream(lineWise(removeWrappers));
  /** The digits of the group that is under way, and how many there are. */
  private bits = 0;
  private digits = 0;
  private groupOffset = 0;
  private paddingLeft = 0;

  push(more: MappedText, final: boolean): Uint8Array {
    const { text, starts } = this.unwrapped.push(more, final);
    const { values } = this;
    const output = new Uint8Array(text.length);
    let length = 0;
    for (let index = 0; index < text.length; index++) {
      const value = values[text.charCodeAt(index)];
      if (value < SPACE) {
        if (this.digits === 0) this.groupOffset = starts[index];
        this.bits = (this.bits << 6) | value;
        // Each digit after a group's first completes a byte.
        if (this.digits > 0) output[length++] = this.bits >> (6 - 2 * this.digits);
        this.digits = (this.digits + 1) & 3;
        this.paddingLeft = 0;
      } else if (value === PADDING) this.pad(starts[index]);
      else if (value === BAD) throw badCharacter(text.codePointAt(index) ?? 0, starts[index]);
    }
    if (final) this.endGroup();
    return output.subarray(0, length);
  }

  private pad(offset: number): void {
    if (this.digits > 0) this.paddingLeft = 4 - this.digits;
    this.endGroup();
    if (this.paddingLeft-- === 0) throw new NotBase64('“=” (U+003D)', offset, 'stands where no padding belongs');
  }

  private endGroup(): void {
    if (this.digits === 1) throw new NotBase64('the character', this.groupOffset, 'is left over; some are missing');
    this.digits = 0;
  }
}
