// The lexer's state at any place of a source.
import { type ByteSource, readRange } from '../../1-text/byte-source';
import type { Format } from '../../3-syntax/format';
import { cursorOn, SYNTAX_START, type SyntaxState, stateOf } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Reading } from '../../5-recipe/recipe';
import { type Checkpoints, resumeBefore } from './resume';
import { SourceDecoder } from './source-decoder';
import { SYNTAX_ORIGIN, SyntaxFollower, type SyntaxMarks, type SyntaxPoint } from './syntax-follower';

export interface KnownSyntax {
  state: SyntaxState;
  /** Nothing near was known. The state is the likeliest, and its `record` means nothing. */
  guessed: boolean;
}

const LONGEST_READ = 16 * 1024 * 1024;
/** Further than this, a checkpoint is likely to be nearer than the last place. */
const LONGEST_STEP = 256 * 1024;
const GUESSED_FROM = 64 * 1024;
const OWN_INTERVAL = 1024 * 1024;

/** The marks of readers that have no scan to keep them. */
const ownMarks = new WeakMap<ByteSource, { key: string; marks: SyntaxMarks }>();

function marksOf(source: ByteSource, reading: Reading, format: Format): SyntaxMarks {
  const key = JSON.stringify([reading, format]);
  const known = ownMarks.get(source);
  if (known?.key === key) return known.marks;
  const points: SyntaxPoint[] = [];
  const marks: SyntaxMarks = {
    interval: OWN_INTERVAL,
    before: (offset) => points[Math.min(points.length - 1, Math.floor(offset / OWN_INTERVAL))],
    note(multiple, point) {
      points[multiple] = point;
    },
  };
  ownMarks.set(source, { key, marks });
  return marks;
}

/** Lexes what comes before from each state that a line may start in, and believes the one that finds least wrong. */
function guess(source: ByteSource, reading: Reading, format: Format, offset: number): SyntaxState {
  const syntax = syntaxOf(format);
  const from = resumeBefore(source, reading, offset - GUESSED_FROM);
  const { text } = new SourceDecoder(reading, from).decode(readRange(source, from.offset, offset), false);
  const tries = [SYNTAX_START.mode, ...(syntax.likelyModes ?? [])].map((mode) => {
    // Any record but the first ones, which may be titles.
    const cursor = cursorOn(text, { ...SYNTAX_START, mode, record: GUESSED_FROM });
    cursor.at = text.indexOf('\n') + 1;
    let flaws = 0;
    while (cursor.at < text.length) if (syntax.next(cursor) === 'malformed') flaws++;
    return { flaws, state: stateOf(cursor) };
  });
  return tries.sort((a, b) => a.flaws - b.flaws)[0].state;
}

/** A follower that has read up to `offset`. Undefined if no state is known within 16 MB before it. */
export function followerAt(
  source: ByteSource,
  reading: Reading,
  format: Format,
  offset: number,
  checkpoints?: Checkpoints,
): SyntaxFollower | undefined {
  const marks = checkpoints?.syntax ?? marksOf(source, reading, format);
  const known = marks.before(offset) ?? SYNTAX_ORIGIN;
  if (offset - known.offset > LONGEST_READ && !marks.whileReading) return undefined;
  const follower = new SyntaxFollower(reading, format, known);
  const { interval } = marks;
  for (let multiple = Math.floor(known.offset / interval) + 1; multiple * interval <= offset; multiple++) {
    follower.readTo(source, multiple * interval, marks.whileReading);
    marks.note(multiple, follower.point);
  }
  follower.readTo(source, offset);
  return follower;
}

/** Gives states where they are known. Quickest for offsets in order. */
export function stateReader(
  source: ByteSource,
  reading: Reading,
  format: Format,
  checkpoints?: Checkpoints,
): (offset: number) => SyntaxState | undefined {
  let follower: SyntaxFollower | undefined;
  return (offset) => {
    if (follower && offset >= follower.offset && offset - follower.offset < LONGEST_STEP)
      follower.readTo(source, offset);
    else follower = followerAt(source, reading, format, offset, checkpoints);
    return follower?.syntaxState;
  };
}

/** The state before the character that starts at `offset`. */
export function syntaxAt(
  source: ByteSource,
  reading: Reading,
  format: Format,
  offset: number,
  checkpoints?: Checkpoints,
): KnownSyntax {
  const state = followerAt(source, reading, format, offset, checkpoints)?.syntaxState;
  return { state: state ?? guess(source, reading, format, offset), guessed: !state };
}

/** Checkpoints with which `syntaxAt` never guesses. `check` is called now and then, and may throw. */
export function patient(
  source: ByteSource,
  reading: Reading,
  format: Format,
  check: () => void,
  known?: Checkpoints,
): Checkpoints {
  const marks = known?.syntax ?? marksOf(source, reading, format);
  return Object.assign((offset: number) => known?.(offset), { syntax: { ...marks, whileReading: check } });
}
