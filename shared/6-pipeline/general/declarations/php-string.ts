// Measures one serialized string, as it was in the source and as it will be written.
import type { TextEdit } from '../../../1-text/edits/edit-finder';
import { isInvalidMarker } from '../../../1-text/invalid-bytes';
import type { MappedText } from '../../../1-text/mapped-text';
import { encodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';

/** The source of a pattern, with the length as its group. The quote may be escaped for the file's format. */
export const PHP_OPENING = 's:([1-9]\\d{0,8}):(?=\\\\?"|&quot;)';
/** The string goes on beyond the text. */
export const UNFINISHED = 'unfinished';

/** In bytes. A longer string is not held back to be measured. */
const LONGEST_STRING = 1024 * 1024;
/** Serialized values are often serialized again. */
const DEEPEST = 16;
/** In units: the longest spelling of one byte, and what must be seen after any. */
const LONGEST_ESCAPE = 12;
const LOOK_AHEAD = 32;

const OPENING = new RegExp(PHP_OPENING, 'y');

type Widths = (codePoint: number) => number | undefined;

export function widthsIn(encoding: string): Widths {
  const known = new Map<number, number | undefined>();
  return (codePoint) => {
    if (codePoint < 0x80) return 1;
    if (!known.has(codePoint))
      known.set(codePoint, encodeAll(getCodec(encoding), String.fromCodePoint(codePoint))?.length);
    return known.get(codePoint);
  };
}

/** Bytes of some text: as it will be written, as the source's encoding would write it, and those of its escapes' spelling. */
interface Sizes {
  target: number;
  source: number;
  spelling: number;
}

export interface Measured {
  /** After the closing quote. Absent if the length leads to none. */
  end?: number;
  /** From the `s` to that quote. */
  sizes?: Sizes;
  edits: TextEdit[];
  /** The conversion makes its length false, or may, and it stays. */
  isStale: boolean;
}

function meaningOf(escaped: string): number {
  if (escaped === '&quot;') return 0x22;
  if (escaped.startsWith('&#')) return Math.min(0x10ffff, Number(`0${escaped.slice(2, -1)}`) || 0);
  if (escaped.startsWith('&')) return 0x26;
  // Half of a surrogate pair stands for two bytes of UTF-8, as é does.
  const code = escaped.length > 2 ? Number.parseInt(escaped.slice(2), 16) : escaped.charCodeAt(1);
  return code >= 0xd800 && code < 0xe000 ? 0xe9 : code;
}

export class PhpMeasurer {
  private readonly known = new Map<number, Measured | typeof UNFINISHED>();
  private escapes?: RegExp;
  private escapesFrom?: RegExp;

  constructor(
    private readonly mapped: MappedText,
    private readonly widths: { source: Widths; target: Widths },
    private readonly recounts: boolean,
    private readonly final: boolean,
  ) {}

  /** `escapes` matches those of the file's format at that place. */
  measure(at: number, escapes: RegExp | undefined): Measured | typeof UNFINISHED {
    if (escapes !== this.escapesFrom) this.escapes = escapes && new RegExp(escapes, 'y');
    this.escapesFrom = escapes;
    return this.stringAt(at, Number.POSITIVE_INFINITY, 0) ?? { edits: [], isStale: false };
  }

  private stringAt(at: number, room: number, depth: number): Measured | typeof UNFINISHED | undefined {
    OPENING.lastIndex = at;
    const digits = OPENING.exec(this.mapped.text)?.[1];
    if (digits === undefined || Number(digits) >= room || depth > DEEPEST) return undefined;
    const measured = this.known.get(at) ?? this.walk(at, digits, depth);
    this.known.set(at, measured);
    return measured;
  }

  /** Adds the character or escape at `at` to `sizes`. */
  private pass(at: number, sizes: Sizes): { next: number; isQuote: boolean } {
    const { text, starts, ends } = this.mapped;
    let code = text.codePointAt(at) ?? 0;
    let next = at + (code > 0xffff ? 2 : 1);
    if (this.escapes && code < 0x80 && '\\\'"&'.includes(text[at])) {
      this.escapes.lastIndex = at;
      const escaped = this.escapes.exec(text)?.[0];
      if (escaped) [code, next] = [meaningOf(escaped), at + escaped.length];
      // An escape that a change put in shares the bytes of what it replaced.
      const isOriginal = escaped && starts[at + 1] >= ends[at];
      if (isOriginal) sizes.spelling += ends[next - 1] - starts[at] - (this.widths.source(code) ?? 0);
    }
    sizes.target += this.widths.target(code) ?? 1;
    // Only a change can have brought in a character that the source's encoding lacks.
    sizes.source += this.widths.source(code) ?? (isInvalidMarker(code) ? 1 : Number.NaN);
    return { next, isQuote: code === 0x22 };
  }

  private walk(start: number, digits: string, depth: number): Measured | typeof UNFINISHED {
    const { text, starts, ends } = this.mapped;
    const length = Number(digits);
    if (length > LONGEST_STRING) return { edits: [], isStale: true };
    const prefix = digits.length + 's::'.length;
    const frame: Sizes = { target: prefix, source: prefix, spelling: 0 };
    const inside: Sizes = { target: 0, source: 0, spelling: 0 };
    const from = this.pass(start + prefix, frame).next;
    const edits: TextEdit[] = [];
    let isStale = false;
    let differs = false;
    for (let at = from; at - from <= LONGEST_ESCAPE * length; ) {
      if (!this.final && at + LOOK_AHEAD > text.length) return UNFINISHED;
      if (at >= text.length) break;
      const before = starts[at] - ends[from - 1] - inside.spelling;
      const { target, source } = inside;
      differs = before !== target;
      if (Math.min(before, target) > length) break;
      const inner = text[at] === 's' ? this.stringAt(at, length, depth + 1) : undefined;
      if (inner === UNFINISHED) return inner;
      if (inner?.end !== undefined && inner.sizes) {
        addSizes(inside, inner.sizes);
        edits.push(...inner.edits);
        isStale ||= inner.isStale;
        at = inner.end;
        continue;
      }
      const { next, isQuote } = this.pass(at, inside);
      at = next;
      if (!isQuote || text[at] !== ';' || (target !== length && before !== length)) continue;
      const sizes = addSizes(frame, inside);
      if (target === length) return { end: at, sizes, edits, isStale };
      if (!this.recounts || (source === before && edits.length === 0)) return { end: at, sizes, edits, isStale: true };
      const counted = String(target);
      sizes.target += counted.length - digits.length;
      const edit = { from: start + 2, to: start + 2 + digits.length, text: counted };
      return { end: at, sizes, edits: [edit, ...edits], isStale };
    }
    return { edits: [], isStale: differs };
  }
}

function addSizes(sum: Sizes, more: Sizes): Sizes {
  sum.target += more.target;
  sum.source += more.source;
  sum.spelling += more.spelling;
  return sum;
}
