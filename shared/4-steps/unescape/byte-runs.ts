// Escapes that stand for bytes, such as \xNN and %NN. A character may take several, so they are read in runs.

import type { TextEdit } from '../../1-text/edits/edit-finder';
import { isInvalidMarker } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { type EscapeReader, matchAt } from './reader';

const LONGEST_RUN = 1024;

export interface ByteSyntax {
  /** The source of a pattern for one escape. */
  escape: string;
  /** The same for the first of a run, if that differs. */
  opening?: string;
  /** By default an escape ends in its two hex digits. */
  byteOf?(escaped: string): number;
  /** The bytes are always in the legacy encoding, even where they would be valid UTF-8. */
  neverUtf8?: boolean;
  /** Tells text that only looks like a run of escapes. */
  isOrdinaryText?(run: ByteRun, text: string): boolean;
}

export interface ByteRun {
  bytes: number[];
  /** Where each byte starts in the text, and then where the last one ends. */
  positions: number[];
}

const lastHexDigits = (escaped: string): number => Number.parseInt(escaped.slice(-2), 16);

function readRun(
  pattern: RegExp,
  byteOf: typeof lastHexDigits,
  text: string,
  at: number,
  literalTrails: boolean,
): ByteRun {
  const run: ByteRun = { bytes: [], positions: [at] };
  for (let position = at; run.bytes.length < LONGEST_RUN; run.positions.push(position)) {
    const escaped = matchAt(pattern, text, position)?.[0];
    // Double-byte sets have trail bytes that are ASCII letters, which nobody escapes.
    const isTrail = literalTrails && (run.bytes.at(-1) ?? 0) >= 0x80 && /[@-[\]-~]/.test(text.charAt(position));
    if (!escaped && !isTrail) break;
    run.bytes.push(escaped ? byteOf(escaped) : text.charCodeAt(position));
    position += escaped?.length ?? 1;
  }
  return run;
}

function decodeRun({ bytes }: ByteRun, codec: Codec): MappedText {
  // A run cut at its limit may end inside a character, which the next run then takes.
  return codec.createDecoder({ offset: 0, state: 0 }).decode(Uint8Array.from(bytes), bytes.length < LONGEST_RUN);
}

/** A few bad bytes, as where a log cut a string short, do not make a run legacy. */
function isMostlyUtf8(text: string): boolean {
  const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const invalid = codePoints.filter(isInvalidMarker).length;
  const firstValid = codePoints.findIndex((code) => !isInvalidMarker(code));
  const inner = codePoints.slice(
    firstValid,
    codePoints.findLastIndex((code) => !isInvalidMarker(code)),
  );
  return (
    invalid === 0 || (!inner.some(isInvalidMarker) && codePoints.filter((code) => code > 0x7f).length > 2 * invalid)
  );
}

/** Bytes that do not decode stay escaped. */
function editsOf(decoded: MappedText, { positions }: ByteRun): TextEdit[] {
  const edits: (TextEdit & { widths: number[] })[] = [];
  let index = 0;
  let to = positions[0];
  for (const character of decoded.text) {
    const from = to;
    to = positions[decoded.ends[index]];
    index += character.length;
    if (isInvalidMarker(character.codePointAt(0) ?? 0)) continue;
    if (edits.at(-1)?.to !== from) edits.push({ from, to, text: '', widths: [] });
    const edit = edits[edits.length - 1];
    edit.to = to;
    edit.text += character;
    edit.widths.push(to - from);
  }
  return edits;
}

export function byteRunReader(syntax: ByteSyntax): EscapeReader {
  const pattern = new RegExp(syntax.escape, 'y');
  return {
    opening: syntax.opening ?? syntax.escape,
    read(text, at, legacy) {
      const run = readRun(pattern, syntax.byteOf ?? lastHexDigits, text, at, legacy.family === 'multi-byte');
      const asUtf8 = syntax.neverUtf8 ? undefined : decodeRun(run, getCodec('utf-8'));
      const decoded = asUtf8 && isMostlyUtf8(asUtf8.text) ? asUtf8 : decodeRun(run, legacy);
      const end = run.positions[decoded.ends.at(-1) ?? run.bytes.length];
      return { edits: syntax.isOrdinaryText?.(run, text) ? [] : editsOf(decoded, run), end };
    },
  };
}
