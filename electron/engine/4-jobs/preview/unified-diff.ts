import { chunksOf } from '../../../../shared/1-text/byte-source';
import { printable } from '../../../../shared/1-text/printable';
import { type LineChange, LONGEST_LINE } from '../../../../shared/7-analysis/diff/line-changes';
import { Spool } from '../../1-files/spool';

const CONTEXT = 3;

export interface DiffStyle {
  name: string;
  /** Spells out the CR of a changed line's CR LF, which a terminal would hide and `patch` needs. */
  showsReturns: boolean;
}

function shown(sign: string, line: string, showsReturn: boolean): string {
  const [ending = ''] = (showsReturn ? /\n$/ : /\r?\n$/).exec(line.slice(-2)) ?? [];
  const text = line.slice(0, line.length - ending.length).replace(/[^\t]+/g, printable);
  const note = line.length >= LONGEST_LINE - 1 ? 'The line goes on' : 'No newline at end of file';
  return `${sign}${text}${ending || `\n\\ ${note}\n`}`;
}

/** Its header counts its lines, so they wait until it is complete. */
class Hunk {
  readonly body = new Spool();
  private readonly counts = { '-': 0, '+': 0 };

  constructor(private readonly starts: Hunk['counts']) {}

  add(sign: ' ' | '-' | '+', lines: readonly string[], showsReturns = false): void {
    if (sign !== '+') this.counts['-'] += lines.length;
    if (sign !== '-') this.counts['+'] += lines.length;
    this.body.append(Buffer.from(lines.map((line) => shown(sign, line, showsReturns)).join('')));
  }

  writeTo(write: (bytes: Uint8Array) => void): void {
    const range = (sign: '-' | '+'): string =>
      `${sign}${this.starts[sign] + Math.sign(this.counts[sign])},${this.counts[sign]}`;
    write(Buffer.from(`@@ ${range('-')} ${range('+')} @@\n`));
    for (const chunk of chunksOf(this.body.source(), 64 * 1024)) write(chunk);
    this.body.close();
  }
}

/** Writes nothing if the texts are the same. */
export function writeUnifiedDiff(
  changes: Iterable<LineChange>,
  { name, showsReturns }: DiffStyle,
  write: (bytes: Uint8Array) => void,
): void {
  // A tab ends the name, which may hold spaces.
  let heading = `--- ${printable(name)}\t\n+++ ${printable(name)}\t\n`;
  const passed = { '-': 0, '+': 0 };
  const unchanged: string[] = [];
  let hunk: Hunk | undefined;
  const finishHunk = (): void => {
    hunk?.add(' ', unchanged.splice(0, CONTEXT));
    hunk?.writeTo(write);
    hunk = undefined;
  };
  try {
    for (const change of changes) {
      if (typeof change === 'string') {
        unchanged.push(change);
        passed['-']++;
        passed['+']++;
        if (unchanged.length > 2 * CONTEXT) finishHunk();
        if (!hunk && unchanged.length > CONTEXT) unchanged.shift();
        continue;
      }
      if (heading) write(Buffer.from(heading));
      heading = '';
      hunk ??= new Hunk({ '-': passed['-'] - unchanged.length, '+': passed['+'] - unchanged.length });
      hunk.add(' ', unchanged.splice(0));
      hunk.add('-', change.removed, showsReturns);
      hunk.add('+', change.added, showsReturns);
      passed['-'] += change.removed.length;
      passed['+'] += change.added.length;
    }
    finishHunk();
  } finally {
    hunk?.body.close();
  }
}
