/// <reference lib="es2024.string" />
import type { Encoder } from '../base/codec';
import type { Implementation } from '../base/scanner';
import { UTF_7, UTF_7_IMAP, type Utf7Form, utf7Scanner, utf7Writer } from './utf-7';
import { CESU_8_SCANNER, MODIFIED_UTF_8_SCANNER, UTF_8_SCANNER, writeCesu8, writeUtf8 } from './utf-8';
import { utf16Scanner, utf32Scanner, writeUtf16, writeUtf32 } from './utf-16-32';

/** A Unicode form has every character; only half a surrogate pair cannot be written. */
function encoderOf(write: (text: string, final: boolean) => Uint8Array): Encoder {
  return {
    encode(text, final, hooks) {
      const standIn = (half: string, index: number): string => hooks.unmappable(index, half.charCodeAt(0));
      return write(text.isWellFormed() ? text : text.replace(/[\ud800-\udfff]/gu, standIn), final);
    },
  };
}

function utf16(littleEndian: boolean): Implementation {
  return {
    scanner: () => utf16Scanner(littleEndian),
    createEncoder: () => encoderOf((text) => writeUtf16(text, littleEndian)),
  };
}

function utf32(littleEndian: boolean): Implementation {
  return {
    scanner: () => utf32Scanner(littleEndian),
    createEncoder: () => encoderOf((text) => writeUtf32(text, littleEndian)),
  };
}

function utf7(form: Utf7Form): Implementation {
  return { scanner: () => utf7Scanner(form), createEncoder: () => encoderOf(utf7Writer(form)) };
}

export const UNICODE_FORMS: Record<string, Implementation> = {
  'utf-8': { scanner: () => UTF_8_SCANNER, createEncoder: () => encoderOf(writeUtf8) },
  'cesu-8': { scanner: () => CESU_8_SCANNER, createEncoder: () => encoderOf((text) => writeCesu8(text, false)) },
  'mutf-8': { scanner: () => MODIFIED_UTF_8_SCANNER, createEncoder: () => encoderOf((text) => writeCesu8(text, true)) },
  'utf-16le': utf16(true),
  'utf-16be': utf16(false),
  'utf-32le': utf32(true),
  'utf-32be': utf32(false),
  'utf-7': utf7(UTF_7),
  'utf-7-imap': utf7(UTF_7_IMAP),
};
