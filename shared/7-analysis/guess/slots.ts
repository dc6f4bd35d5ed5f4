// The ways to take a damaged word: what each mark stands for, and what it still tells of the lost character.
import { once } from '../../1-text/once';
import { singleByteTable } from '../../2-codecs/tables';
import { garbledMarks, markRuns } from '../../4-steps/guess/marks';

/** One lost character. */
export interface Hole {
  /** Its mark is a `?` and nothing else, so it may be a real one. */
  question?: boolean;
  /** How many bytes it had in UTF-8. */
  length?: number;
  /** All of those but the last. */
  survivors?: readonly number[];
}

/** A character that is known, or a hole. */
export type Slot = string | Hole;

export interface Pattern {
  slots: Slot[];
  prior: number;
  /** Some mark stands for two characters. */
  merges?: boolean;
}

/** Windows-1252 has no character for these, so they are the bytes that get lost in it. */
const UNASSIGNED = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
const OTHER_BYTE_LOST = 0.01;
/** A UTF-8 decoder takes some pairs of legacy letters, such as `ół`, for one broken sequence. */
const MERGED_PAIR = 0.003;
/** That `Ã` before a mark is a letter, and not the first byte of one. */
const NO_REMNANT = 0.05;
const MOST_PATTERNS = 12;

const garbled = once(() => new RegExp(garbledMarks().join('|'), 'g'));

/** All holes have the same fields, so that V8 compiles what reads them only once. */
const holeOf = ({ question, length, survivors }: Hole): Hole => ({ question, length, survivors });

export const isHole = (slot: Slot | undefined): slot is Hole => typeof slot === 'object';

/** As text, with U+FFFD for each hole. */
export function markedOf(slots: readonly Slot[]): string {
  const units: number[] = [];
  for (const slot of slots) units.push(isHole(slot) ? 0xfffd : slot.charCodeAt(0));
  return String.fromCharCode(...units);
}

/** How well a character fits what is left of it, from 0 to 1. */
export function fitOf({ length, survivors }: Hole, character: string): number {
  if (character < '\x80') return 0;
  if (length !== undefined && length !== (character < '\u0800' ? 2 : 3)) return 0;
  if (!survivors) return 1;
  const bytes = Buffer.from(character);
  if (survivors.some((byte, index) => byte !== bytes[index])) return 0;
  return UNASSIGNED.includes(bytes[survivors.length]) ? 1 : OTHER_BYTE_LOST;
}

export function withPlainMarks(word: string): string {
  return word.replace(garbled(), '\ufffd');
}

/** Whether some mark stands alone, which it cannot where each lost byte left one. */
export function hasSingleMark(word: string): boolean {
  return /(?<![?\ufffd])[?\ufffd](?![?\ufffd])/.test(word);
}

/** Where each byte left a mark: the lengths of the characters that so many marks can stand for. */
function partitions(marks: number): number[][] {
  if (marks < 2) return marks === 0 ? [[]] : [];
  return [2, 3].flatMap((length) => partitions(marks - length).map((rest) => [length, ...rest])).slice(0, 4);
}

/** The commonest run by far. */
const ONE_LOST: readonly Pattern[] = [{ slots: [holeOf({ question: false })], prior: 1 }];

function readingsOfRun(run: string, bytewise: boolean, mayMerge: boolean): readonly Pattern[] {
  if (run === '\ufffd' && !bytewise && !mayMerge) return ONE_LOST;
  if (/[^?\ufffd]/.test(run)) {
    const pieces = run.match(/[^?\ufffd]*./g) ?? [];
    const remnants = pieces.map((piece): Hole => {
      const survivors = Array.from(piece.slice(0, -1), (left) =>
        singleByteTable('windows-1252').indexOf(left.charCodeAt(0)),
      );
      return holeOf(survivors.length > 0 ? { survivors, length: survivors.length + 1 } : { question: piece === '?' });
    });
    const literal = Array.from(run, (unit) => ('?\ufffd'.includes(unit) ? holeOf({ question: unit === '?' }) : unit));
    return [
      { slots: remnants, prior: 1 },
      ...(/^[?\ufffdÃÄÅ]+$/.test(run) ? [{ slots: literal, prior: NO_REMNANT }] : []),
    ];
  }
  const holes = run.split('').map((mark) => holeOf({ question: mark === '?' }));
  if (!bytewise) {
    const merged =
      run.includes('?') || !mayMerge ? [] : [{ slots: [...holes, holeOf({})], prior: MERGED_PAIR, merges: true }];
    return [{ slots: holes, prior: 1 }, ...merged];
  }
  if (run.length > 12) return [];
  const whole = partitions(run.length).map((lengths) => ({
    slots: lengths.map((length) => holeOf({ length })),
    prior: 1,
  }));
  if (!run.endsWith('?')) return whole;
  const asked = partitions(run.length - 1).map((lengths) => [...lengths.map((length) => holeOf({ length })), '?']);
  return [...whole, ...asked.map((slots) => ({ slots, prior: 1 }))];
}

/**
 * `bytewise` is the chance that each lost byte left a mark, rather than each lost character. With `mayMerge`, one mark
 * may also stand for two characters.
 */
export function patternsOf(word: string, bytewise: number, mayMerge: boolean): Pattern[] {
  const parts = withPlainMarks(word).split(markRuns());
  const all: Pattern[] = [];
  for (const byBytes of parts.includes('\ufffd') ? [false] : [false, true]) {
    let patterns: Pattern[] = [{ slots: [], prior: byBytes ? bytewise : 1 - bytewise, merges: undefined }];
    parts.forEach((part, index) => {
      if (index % 2 === 0) {
        for (const { slots } of patterns) for (let at = 0; at < part.length; at++) slots.push(part[at]);
        return;
      }
      const ways = readingsOfRun(part, byBytes, mayMerge);
      const longer: Pattern[] = [];
      for (const { slots, prior, merges } of patterns) {
        for (const way of ways) {
          if (prior * way.prior > MERGED_PAIR ** 2)
            longer.push({ slots: slots.concat(way.slots), prior: prior * way.prior, merges: merges || way.merges });
        }
      }
      patterns =
        longer.length > MOST_PATTERNS ? longer.sort((a, b) => b.prior - a.prior).slice(0, MOST_PATTERNS) : longer;
    });
    all.push(...patterns);
  }
  return all;
}
