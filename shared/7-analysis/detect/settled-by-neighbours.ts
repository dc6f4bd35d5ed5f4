// The rule for a mixed file sees one line. A small file is also read as a whole, and what that changes is listed.
import { isUtf8 } from 'node:buffer';
import { type ByteSource, readRange } from '../../1-text/byte-source';
import { decodeAll } from '../../2-codecs/base/whole';
import { TRUST } from '../../3-language/weights';
import { setsOf } from '../../5-recipe/reading';
import type { Reading } from '../../5-recipe/recipe';
import { stretchesOf } from '../../6-pipeline/general/stretches';
import { asBuffer } from '../../6-pipeline/mixed/blocks';
import { ruleFor } from '../../6-pipeline/mixed/mixed-rule';
import { Field } from './field';

const LINES = /[^\r\n]+/g;
const LONGEST_LINE = 2048;
/** The rule's own quick costs are enough with this lead. */
const PLAIN_LEAD = 30;
const MOST_JUDGED = 500;
/** What is assumed before anything is counted. Between lines any set may follow, but a line keeps to one. */
const UNSEEN = { betweenLines: { same: 0.5, other: 0.5 }, inLine: { same: 4, other: 0.01 } };

interface Unit {
  start: number;
  end: number;
  opensLine: boolean;
  /** The set that the rule gives it. */
  alone: number;
  costs: number[];
}

/** Bits for each set after each set, from how often the rule has them so. That tells blocks from turns and columns. */
function pricesOf(units: readonly Unit[], sets: readonly number[], opensLine: boolean): number[][] {
  const counts = sets.map(() => sets.map(() => 0));
  units.forEach((unit, index) => {
    if (index > 0 && unit.opensLine === opensLine) counts[units[index - 1].alone][unit.alone]++;
  });
  const { same, other } = opensLine ? UNSEEN.betweenLines : UNSEEN.inLine;
  return counts.map((row, from) => {
    // A choice does not vouch for itself.
    const odds = row.map((count, to) => Math.max(0, count - 1) + (from === to ? same : other));
    const all = odds.reduce((sum, one) => sum + one);
    return odds.map((one) => Math.log2(all / one) / TRUST);
  });
}

function likeliestSets(units: readonly Unit[]): number[] {
  const sets = [...units[0].costs.keys()];
  const [betweenLines, inLine] = [true, false].map((opensLine) => pricesOf(units, sets, opensLine));
  const cheapest = (costs: readonly number[]): number => costs.indexOf(Math.min(...costs));
  let totals = units[0].costs;
  const origins = units.slice(1).map(({ opensLine, costs }) => {
    const prices = opensLine ? betweenLines : inLine;
    const ways = sets.map((to) => totals.map((total, from) => total + prices[from][to]));
    totals = ways.map((way, set) => Math.min(...way) + costs[set]);
    return ways.map(cheapest);
  });
  const path = [cheapest(totals)];
  for (const origin of origins.reverse()) path.push(origin[path[path.length - 1]]);
  return path.reverse();
}

/** The fields of each line that the cheapest path through the whole file reads otherwise than the rule does. */
export function settledByNeighbours(source: ByteSource, reading: Reading): Reading['regions'] {
  const { chooser, legacy, codecs } = ruleFor(setsOf(reading.mixedWith));
  if (!chooser) return [];
  const names = legacy.map((set) => codecs[set].name);
  const bytes = asBuffer(readRange(source, 0, source.size));
  let judged = 0;
  const costsOf = (start: number, end: number): number[] => {
    const quick = chooser.weigh(bytes, start, end);
    const least = Math.min(...quick);
    if (quick.filter((cost) => cost < least + PLAIN_LEAD).length === 1 || judged++ > MOST_JUDGED) return quick;
    const field = Field.of(bytes.subarray(start, end));
    return quick.map((cost, set) => (cost + field.in(names[set]).cost) / 2);
  };
  const lines = Array.from(bytes.toString('latin1').matchAll(LINES), ({ 0: { length }, index }) => {
    const units: Unit[] = [];
    if (length > LONGEST_LINE || isUtf8(bytes.subarray(index, index + length))) return units;
    chooser.choose(bytes, index, index + length, (start, end, alone) => {
      units.push({ start, end, alone, opensLine: units.length === 0, costs: [] });
    });
    return units;
  });
  const units = lines.flat();
  if (units.length === 0) return [];
  for (const unit of units) unit.costs = costsOf(unit.start, unit.end);
  const path = likeliestSets(units);
  const [{ codec: mixed }] = stretchesOf(reading);
  const textOf = ({ start, end }: Unit, set: number): string =>
    decodeAll(codecs[legacy[set]], bytes.subarray(start, end));
  let next = 0;
  return lines.flatMap((line) => {
    const sets = line.map(() => path[next++]);
    if (line.every((unit, at) => sets[at] === unit.alone || textOf(unit, sets[at]) === textOf(unit, unit.alone)))
      return [];
    const ruled = decodeAll(mixed, bytes.subarray(line[0].start, line[line.length - 1].end));
    const holdsUtf8 = line.some((unit) => !ruled.includes(textOf(unit, unit.alone)));
    return holdsUtf8 ? [] : line.map(({ start, end }, at) => ({ start, end, encoding: names[sets[at]] }));
  });
}
