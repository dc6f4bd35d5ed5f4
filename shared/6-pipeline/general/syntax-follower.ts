import { type ByteSource, readRange } from '../../1-text/byte-source';
import { type MappedText, NO_TEXT } from '../../1-text/mapped-text';
import type { Decoder, ResumePoint } from '../../2-codecs/base/codec';
import type { Format } from '../../3-syntax/format';
import {
  type Cursor,
  cursorOn,
  type Role,
  SYNTAX_START,
  type Syntax,
  type SyntaxState,
  stateOf,
} from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Reading } from '../../5-recipe/recipe';
import { SourceDecoder } from './source-decoder';
import { stretchesOf } from './stretches';

/** A resume point with the lexer's state there, for the text as it is decoded, before any step. */
export interface SyntaxPoint extends ResumePoint {
  syntax: SyntaxState;
}

export const SYNTAX_ORIGIN: SyntaxPoint = { offset: 0, state: 0, syntax: SYNTAX_START };

/** Where the lexer's states are remembered, so that nobody has to read that far again. */
export interface SyntaxMarks {
  /** There is room for a point near each multiple of this offset. */
  interval: number;
  /** The last point that is known at or before an offset. */
  before(offset: number): SyntaxPoint | undefined;
  note(multiple: number, point: SyntaxPoint): void;
  /** With it, a reader never guesses, however far it has to read. It is called now and then, and may throw. */
  whileReading?(): void;
}

/** Told of each span, which starts at index `from` of the cursor's text and at `offset` of the source. */
export type SpanWatcher = ((role: Role, cursor: Cursor, from: number, offset: number) => void) & {
  /** It need not be told of what `Syntax.skim` passes over. */
  allowsSkimming?: boolean;
};

const CHUNK = 64 * 1024;
const UTF8_BOM = '\xef\xbb\xbf';
const BOM_AS_UNITS = '\ufeff'.repeat(UTF8_BOM.length);

/** Whether each byte below 0x80 is that ASCII character, and the format has no other syntax. */
export function lexesAsBytes(reading: Reading, { delimiters }: Syntax): boolean {
  const isPlain = ({ codec }: ReturnType<typeof stretchesOf>[number]): boolean =>
    codec.asciiCompatible && !codec.decodeOnly && (codec.family === 'utf-8' || codec.family === 'single-byte');
  return !reading.mixedWith && stretchesOf(reading).every(isPlain) && /^[\0-\x7f]*$/.test(delimiters);
}

/** Lexes a source's bytes in order. Where it can, it does so without decoding them. */
export class SyntaxFollower {
  /** How far it has been fed. */
  offset: number;
  private readonly syntax: Syntax;
  private readonly decoder?: Decoder;
  private readonly isUtf8: boolean;
  private state: SyntaxState;
  /** Bytes that may be the start of a BOM. */
  private held = '';

  constructor(
    reading: Reading,
    format: Format,
    from: SyntaxPoint = SYNTAX_ORIGIN,
    private readonly watcher?: SpanWatcher,
    /** Gives the text to lex, if that is not simply the source's. */
    decoder?: Decoder,
  ) {
    this.syntax = syntaxOf(format);
    this.decoder = decoder ?? (lexesAsBytes(reading, this.syntax) ? undefined : new SourceDecoder(reading, from));
    this.isUtf8 = stretchesOf(reading)[0].codec.family === 'utf-8';
    this.state = from.syntax;
    this.offset = from.offset;
  }

  /** The state after the last whole character. */
  get syntaxState(): SyntaxState {
    return this.state;
  }

  /** Where another follower can go on from. */
  get point(): SyntaxPoint {
    const from = this.decoder?.resumePoint() ?? { offset: this.offset - this.held.length, state: 0 };
    return { ...from, syntax: this.state };
  }

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      const part = bytes.subarray(at, at + CHUNK);
      const start = this.offset - this.held.length;
      this.lex(this.decoder?.decode(part, false) ?? { ...NO_TEXT, text: this.asText(part) }, start);
      this.offset += part.length;
    }
  }

  /** The source ends here. */
  finish(): void {
    if (this.decoder) this.lex(this.decoder.decode(new Uint8Array(0), true), this.offset);
  }

  /** Reads on in a source. `check` is called now and then, and may throw. */
  readTo(source: ByteSource, offset: number, check?: () => void): void {
    for (const end = Math.min(offset, source.size); this.offset < end; check?.()) {
      this.push(readRange(source, this.offset, Math.min(end, this.offset + 4 * CHUNK)));
    }
  }

  /** One unit for each byte. */
  private asText(bytes: Uint8Array): string {
    const text = this.held + Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    if (!this.isUtf8) return text;
    this.held = /\xef\xbb?$/.exec(text.slice(-2))?.[0] ?? '';
    return text.slice(0, text.length - this.held.length).replaceAll(UTF8_BOM, BOM_AS_UNITS);
  }

  private lex({ text, starts }: MappedText, start: number): void {
    const { syntax, watcher, decoder } = this;
    const cursor = cursorOn(text, this.state);
    if (!decoder && start === 0 && text.startsWith(BOM_AS_UNITS)) cursor.at = UTF8_BOM.length;
    const skim = !watcher || watcher.allowsSkimming ? syntax.skim : undefined;
    while (cursor.at < text.length) {
      skim?.(cursor);
      const { at } = cursor;
      if (at === text.length) break;
      const role = syntax.next(cursor);
      watcher?.(role, cursor, at, decoder ? starts[at] : start + at);
    }
    this.state = stateOf(cursor);
  }
}
