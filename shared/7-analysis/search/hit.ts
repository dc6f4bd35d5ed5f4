import type { ByteRange } from '../../1-text/byte-source';
import type { Caret, Span } from '../../1-text/caret';

/** A stretch of text with a little of its line on either side. In a search for bytes, all three are in hex. */
export interface Hit extends ByteRange {
  lead: string;
  match: string;
  trail: string;
  /** Present where its bytes do not say exactly which characters it is, as in typed text. */
  span?: Span;
}

export function caretBefore({ start, span }: Hit): Caret {
  return span?.from ?? { offset: start, units: 0 };
}

/** What one chunk of the file held. */
export interface SearchBatch {
  hits: Hit[];
  /** Offsets at which the pattern ran past the longest match. */
  overruns: number[];
  reached: number;
}

export const CONTEXT_UNITS = 40;

/** Up to `reach` units before `index`, on the same line and without half a character. */
export function leadOf(text: string, index: number, reach: number = CONTEXT_UNITS): string {
  let from = index;
  while (from > 0 && index - from < reach && text[from - 1] !== '\n' && text[from - 1] !== '\r') from--;
  return text.slice((text.codePointAt(from - 1) ?? 0) > 0xffff ? from + 1 : from, index);
}

export function trailOf(text: string, index: number, reach: number = CONTEXT_UNITS): string {
  let to = index;
  while (to < text.length && to - index < reach && text[to] !== '\n' && text[to] !== '\r') to++;
  return text.slice(index, (text.codePointAt(to - 1) ?? 0) > 0xffff ? to - 1 : to);
}

/** An ellipsis if the line goes on at unit `index`, which is the first that a preview leaves out on one side. */
export function cutMark(text: string, index: number): string {
  return /[^\r\n]/.test(text.charAt(index)) ? '…' : '';
}
