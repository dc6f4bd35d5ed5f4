// The rows that columns are meant to make, worked out on text and with no kernel. Verifying rests on it.
import type { RowStyle } from './interleave';

const ROWS_AT_ONCE = 64;

function* linesOf(pieces: Iterable<string>): Generator<string> {
  let open = '';
  let afterCr = false;
  for (const piece of pieces) {
    if (piece === '') continue;
    const lines = piece.slice(afterCr && piece[0] === '\n' ? 1 : 0).split(/\r\n|[\r\n]/);
    afterCr = piece.endsWith('\r');
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    yield* lines;
  }
  if (open !== '') yield open;
}

export function* meantRows(columns: readonly Iterable<string>[], { separator, ending }: RowStyle): Generator<string> {
  const readers = columns.map(linesOf);
  const cellOf = (line = ''): string =>
    line.includes('"') || line.includes(separator) ? `"${line.replaceAll('"', '""')}"` : line;
  const rows: string[] = [];
  for (;;) {
    const lines = readers.map((reader): string | undefined => reader.next().value);
    if (lines.every((line) => line === undefined)) break;
    if (rows.push(lines.map(cellOf).join(separator) + ending) === ROWS_AT_ONCE) yield rows.splice(0).join('');
  }
  yield rows.join('');
}
