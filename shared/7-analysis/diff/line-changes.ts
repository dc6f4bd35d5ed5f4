// Compares two texts of any length line by line, holding only a window of each.

/** A longer line is compared in pieces of this many units. */
export const LONGEST_LINE = 1024 * 1024;
/** How far to look for the place where the texts agree again. */
const WINDOW_LINES = 500;
const WINDOW_UNITS = 4 * LONGEST_LINE;

/** A line that both texts have, or lines that took the place of others. Lines keep their line feeds. */
export type LineChange = string | { removed: string[]; added: string[] };

function* linesOf(pieces: Iterable<string>): Generator<string> {
  let rest = '';
  for (const piece of pieces) {
    let from = 0;
    for (let end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', from)) {
      yield* cutUp(rest + piece.slice(from, end + 1), true);
      [rest, from] = ['', end + 1];
    }
    rest += piece.slice(from);
    if (rest.length > LONGEST_LINE) rest = yield* cutUp(rest, false);
  }
  if (rest !== '') yield rest;
}

/** Returns the last piece of a line that is not yet `whole`. */
function* cutUp(line: string, whole: boolean): Generator<string, string> {
  let rest = line;
  while (rest.length > LONGEST_LINE) {
    const cut = (rest.codePointAt(LONGEST_LINE - 1) ?? 0) > 0xffff ? LONGEST_LINE - 1 : LONGEST_LINE;
    yield rest.slice(0, cut);
    rest = rest.slice(cut);
  }
  if (whole) yield rest;
  return rest;
}

class LineQueue {
  private readonly ahead: string[] = [];
  private readonly lines: Iterator<string>;

  constructor(pieces: Iterable<string>) {
    this.lines = linesOf(pieces);
  }

  peek(index: number): string | undefined {
    while (this.ahead.length <= index) {
      const { done, value } = this.lines.next();
      if (done) return undefined;
      this.ahead.push(value);
    }
    return this.ahead[index];
  }

  take(count: number): string[] {
    return this.ahead.splice(0, count);
  }
}

/** How many lines of each text come before the nearest line that they share. Most changes keep the count of lines. */
function distanceToAgreement(before: LineQueue, after: LineQueue): [number, number] {
  const [seenBefore, seenAfter] = [new Map<string, number>(), new Map<string, number>()];
  let distance = 0;
  for (let units = 0; distance < WINDOW_LINES && units < WINDOW_UNITS; distance++) {
    const [old, fresh] = [before.peek(distance), after.peek(distance)];
    if (old === fresh) break;
    const inAfter = old === undefined ? undefined : seenAfter.get(old);
    if (inAfter !== undefined) return [distance, inAfter];
    const inBefore = fresh === undefined ? undefined : seenBefore.get(fresh);
    if (inBefore !== undefined) return [inBefore, distance];
    if (old !== undefined && !seenBefore.has(old)) seenBefore.set(old, distance);
    if (fresh !== undefined && !seenAfter.has(fresh)) seenAfter.set(fresh, distance);
    units += (old?.length ?? 0) + (fresh?.length ?? 0);
  }
  return [distance, distance];
}

/** The result is always right, and short where the texts agree again within the window. */
export function* lineChanges(beforeText: Iterable<string>, afterText: Iterable<string>): Generator<LineChange> {
  const [before, after] = [new LineQueue(beforeText), new LineQueue(afterText)];
  for (;;) {
    const line = before.peek(0);
    if (line !== after.peek(0)) {
      const [removed, added] = distanceToAgreement(before, after);
      yield { removed: before.take(removed), added: after.take(added) };
    } else if (line === undefined) return;
    else {
      before.take(1);
      after.take(1);
      yield line;
    }
  }
}
