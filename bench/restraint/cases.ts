// How often `convert --repair` gives the right text, for damaged and for correct cases.
//   npx tsx bench/restraint/cases.ts [--misses] CASES.jsonl...
import { parseArgs } from 'node:util';
import { printable } from '../../shared/1-text/printable';
import { type Case, isExpected, readCases } from '../accuracy/cases';
import { repairFiles } from './repair-files';

function groupsOf(cases: readonly Case[], keyOf: (item: Case) => string): Case[][] {
  const keys = [...new Set(cases.map(keyOf))].sort();
  return keys.map((key) => cases.filter((item) => keyOf(item) === key));
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { misses: { type: 'boolean' } } });
if (positionals.length === 0) throw new Error('Name one or more case files; bench/restraint/generate.ts makes one.');
const cases = positionals.flatMap((path) => readCases(path, ['repair', 'clean']));
const missed = new Set<Case>();
for (const batch of groupsOf(cases, ({ args = [] }) => args.join(' '))) {
  const files = batch.map((item) => Buffer.from(item.input_hex, 'hex'));
  for (const [index, text] of repairFiles(files, batch[0].args).entries()) {
    if (text !== undefined && isExpected(text, batch[index])) continue;
    missed.add(batch[index]);
    if (values.misses) console.log(`${batch[index].id}: ${printable(text?.slice(0, 80) ?? '(no output)')}`);
  }
}
console.log('\n| Group | Cases | Right |\n| --- | --- | --- |');
for (const group of groupsOf(cases, (item) => item.group)) {
  const right = group.filter((item) => !missed.has(item)).length;
  console.log(`| ${group[0].group} | ${group.length} | ${right} (${((100 * right) / group.length).toFixed(1)}%) |`);
}
