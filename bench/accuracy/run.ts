// How often detection gives the right text, beside jschardet, and how often each certainty is right.
//   npm run bench:accuracy -- [--misses] [--only GROUP] [--by-encoding] CASES.jsonl...
import { parseArgs } from 'node:util';
import { detect as peerDetect } from 'jschardet';
import { memorySource } from '../../shared/1-text/byte-source';
import { printable } from '../../shared/1-text/printable';
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import { encodingsOf } from '../../shared/5-recipe/reading';
import { type Reading, readingOf } from '../../shared/5-recipe/recipe';
import { SourceDecoder } from '../../shared/6-pipeline/general/source-decoder';
import { detect } from '../../shared/7-analysis/detect/detect';
import { type Case, isExpected, readCases } from './cases';

interface Score {
  cases: number;
  ours: number;
  peer: number;
}

function textOf(bytes: Uint8Array, reading: Reading): string {
  return new SourceDecoder(reading, { offset: 0, state: 0 }).decode(bytes, true).text;
}

/** The peer's answer is decoded as browsers would, which is kinder to it than its label taken strictly. */
function peerIsRight(bytes: Uint8Array, item: Case): boolean {
  const label = peerDetect(bytes).encoding ?? '';
  const bigEndian = /^utf-(16|32)$/i.test(label) && bytes[0] !== 0xff;
  const name = findEncoding(bigEndian ? `${label}be` : label)?.name;
  return (
    name !== undefined && isExpected(textOf(bytes, readingOf(name === 'iso-8859-1' ? 'windows-1252' : name)), item)
  );
}

function add(scores: Map<string, Score>, key: string, ours: boolean, peer: boolean): void {
  const score = scores.get(key) ?? { cases: 0, ours: 0, peer: 0 };
  scores.set(key, { cases: score.cases + 1, ours: score.ours + Number(ours), peer: score.peer + Number(peer) });
}

function printTable(heading: string, scores: Map<string, Score>): void {
  console.log(`\n| ${heading} | Cases | Mojiscope | jschardet |\n| --- | --- | --- | --- |`);
  for (const [key, { cases, ours, peer }] of [...scores].sort(([a], [b]) => a.localeCompare(b))) {
    const share = (right: number): string => `${((100 * right) / cases).toFixed(2)}%`;
    console.log(`| ${key} | ${cases} | ${share(ours)} | ${share(peer)} |`);
  }
}

function describeMiss(item: Case, text: string): string {
  const at = Math.max(0, Array.from(item.expected_text).findIndex((unit, index) => text[index] !== unit) - 15);
  return `${printable(text.slice(at, at + 40))} | for ${printable(item.expected_text.slice(at, at + 40))}`;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { misses: { type: 'boolean' }, 'by-encoding': { type: 'boolean' }, only: { type: 'string', default: '' } },
  });
  if (positionals.length === 0) throw new Error('Name one or more case files; bench/accuracy/generate.ts makes one.');
  const groups = new Map<string, Score>();
  const certainties = new Map<string, Score>();
  for (const item of positionals
    .flatMap((path) => readCases(path, ['detect', 'mixed']))
    .filter(({ group }) => group.startsWith(values.only))) {
    const bytes = Buffer.from(item.input_hex, 'hex');
    const { reading, rescue, certainty, content } = await detect(memorySource(bytes), { thorough: true });
    const read = item.kind === 'mixed' ? (rescue ?? reading) : reading;
    const text = textOf(bytes, read);
    const ours = content !== 'binary' && isExpected(text, item);
    const peer = peerIsRight(bytes, item);
    add(groups, values['by-encoding'] ? item.encoding : item.group, ours, peer);
    add(certainties, certainty, ours, peer);
    if (ours || !values.misses) continue;
    const answer = content === 'binary' ? content : encodingsOf(read).join('+');
    console.log(
      `${item.id} ${item.encoding}: ${certainty} ${answer}${peer ? ' (jschardet is right)' : ''}: ${describeMiss(item, text)}`,
    );
  }
  printTable(values['by-encoding'] ? 'Encoding' : 'Group', groups);
  printTable('Answers called', certainties);
}

main();
