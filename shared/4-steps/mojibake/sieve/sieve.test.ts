import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { memorySource } from '../../../1-text/byte-source';
import { CUT_GRID } from '../../../1-text/edits/line-wise';
import { encodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import { GarbledReader } from '../../../7-analysis/findings/garbled-reader';
import { RangeCounter } from '../../../7-analysis/findings/range-counter';
import { bytesOf, recipeOf } from '../../../testing/pipeline';
import { repairerFor } from '../search/line-repairer';
import { applied, editsOf, garble } from '../testing/repair';
import { Sieve } from './sieve';

const WORDS = [
  ...'příliš Při žluťoučký Größe ß «слово» привет И да Ελληνικά ファイルを開けません %sの表示 日 😀 été à l’île'.split(
    ' ',
  ),
  ...['AVELÃ…', 'PÅ—se', 'ã日', 'ŁÓDŹ', 'x\xa0y', 'trait\xadd', '?????', '\ufffd', 'plain', '長い'.repeat(40)],
];
const hopOf = ([writtenAs, readAs]) => ({ writtenAs, readAs });
const planOf = (chains, evidence) => ({
  kind: 'mojibake',
  chains: chains.map((hops) => ({ hops: hops.map(hopOf), evidence })),
  others: true,
});
const [AS_1252, AS_LATIN1, AS_1251] = ['windows-1252', 'iso-8859-1', 'windows-1251'].map((name) => ['utf-8', name]);
const LEGACY = [
  ['windows-1251', 'windows-1252'],
  ['windows-1250', 'windows-1252'],
  ['shift_jis', 'windows-1252'],
];
const PLANS = [[[AS_1252]], [[AS_LATIN1]], [[AS_1251]], [[AS_1252, AS_1252]], [[AS_1252], [AS_1252, AS_1252]]];

const NOISY = { others: false, crowding: 'noise' };

/** Rows whose cells are sound, or have been through one of the chains. */
const tableOf = (chains) => {
  const fits = (word) => encodeAll(getCodec(chains[0][0][0]), word) !== undefined;
  const cell = fc
    .tuple(fc.array(fc.constantFrom(...WORDS.filter(fits)), { maxLength: 3 }), fc.constantFrom([], ...chains))
    .map(([words, hops]) => garble(words.join(' '), ...hops));
  const row = fc.tuple(cell, cell, fc.constantFrom('\n', '\r\n')).map(([a, b, end]) => `${a};${b}${end}`);
  return fc.array(row, { maxLength: 8, size: 'max' }).map((rows) => rows.join(''));
};
const planned = (plans) =>
  fc
    .tuple(fc.constantFrom(...plans), fc.constantFrom(19, 0), fc.constantFrom({}, {}, NOISY))
    .chain(([chains, evidence, more]) =>
      tableOf(chains).map((text) => ({ text, step: { ...planOf(chains, evidence), ...more } })),
    );

it.each([
  ['příliš', 1],
  ['привет', 2],
  ['ファイルを開けません', 1],
])('knows %s by its shape, sound or garbled', (word, depth) => {
  const { plain } = repairerFor(planOf(PLANS[4], 3)).words;
  expect(plain.chainOf(word)).toEqual([]);
  expect(plain.chainOf(garble(word, ...new Array(depth).fill(AS_1252)))).toHaveLength(depth);
});

it.each(['AVELÃ…', 'PÅ—se', 'ã日', 'Å™'])('leaves %s to the judge', (word) => {
  expect(repairerFor(planOf(PLANS[0], 19)).words.plain.chainOf(word)).toBeUndefined();
});

it('settles words of any script in WebAssembly as on strings', () => {
  fc.assert(
    fc.property(planned(PLANS), ({ text, step }) => {
      const { bytes, changes } = new Sieve(step).repairLines(bytesOf(text), 0);
      const edits = editsOf(text, step);
      expect([Buffer.from(bytes).toString(), changes]).toEqual([applied(text, edits), edits.length]);
    }),
    { numRuns: 50 },
  );
});

it('settles the passages of a long line in WebAssembly as on strings', () => {
  fc.assert(
    fc.property(planned(PLANS), ({ text, step }) => {
      const line = `${text.replace(/\r?\n/g, ' ')} and so on `.repeat(Math.ceil(1500 / (text.length + 9)));
      const { bytes, changes } = new Sieve(step).repairLines(bytesOf(line), 0);
      const edits = editsOf(line, step);
      expect([Buffer.from(bytes).toString(), changes]).toEqual([applied(line, edits), edits.length]);
    }),
    { numRuns: 15 },
  );
});

it('counts the findings of any plan in WebAssembly as on strings, in UTF-8 and in a legacy set', () => {
  const plans = [...PLANS, ...LEGACY.map((hop) => [[hop]])];
  fc.assert(
    fc.property(planned(plans), fc.constantFrom('utf-8', 'windows-1252'), ({ text, step }, from) => {
      const source = memorySource(iconv.encode(`head\n${text}`, from));
      const doubts = { garbled: step.chains.map(({ hops }) => ({ hops, evidence: 0 })) };
      const plan = { repair: step, doubts, sole: [], openLastLine: false };
      const countIn = (pieceSize) =>
        new RangeCounter(source, recipeOf({ from }), { plan, pieceSize }).count({ start: 0, end: source.size });
      expect(countIn(1)).toEqual(countIn(Number.POSITIVE_INFINITY));
    }),
    { numRuns: 50 },
  );
});

it('counts any range of a long line in WebAssembly as on strings, whatever its encoding', () => {
  const plans = [...PLANS, ...LEGACY.map((hop) => [[hop]])];
  const encodings = fc.constantFrom('utf-8', 'utf-8', 'windows-1252', 'utf-16le', 'gb18030');
  const edges = fc.array(fc.nat(3 * CUT_GRID), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(planned(plans), encodings, edges, fc.boolean(), ({ text, step }, from, edges, keepsLoss) => {
      const part = `${text.replace(keepsLoss ? /\r?\n/g : /\r?\n|\?|\ufffd|ï¿½|пїЅ/g, ' ')} and so on `;
      const bytes = iconv.encode(part, from);
      const source = memorySource(Buffer.concat(new Array(Math.ceil((3 * CUT_GRID) / bytes.length)).fill(bytes)));
      const doubts = { garbled: step.chains.map(({ hops }) => ({ hops, evidence: 0 })) };
      const plan = { repair: step, doubts, sole: [], openLastLine: true };
      const range = { start: Math.min(...edges), end: Math.max(...edges) };
      const countIn = (pieceSize) => new RangeCounter(source, recipeOf({ from }), { plan, pieceSize }).count(range);
      expect(countIn(CUT_GRID / 4)).toEqual(countIn(Number.POSITIVE_INFINITY));
    }),
    { numRuns: 12 },
  );
});

it('leaves no piece of a long garbled line to be judged as text', () => {
  const source = memorySource(bytesOf(garble('привет, слово и дело. ', AS_1252).repeat(1500)));
  const reader = GarbledReader.of(source, recipeOf(), planOf(PLANS[0], 19));
  const settled = reader.fromBytes({ start: 1, end: source.size });
  expect([...settled.unsettled()]).toEqual([]);
  expect(settled.count().causes).toEqual({ 'utf-8>windows-1252': 4 * 1500 - 1 });
});
