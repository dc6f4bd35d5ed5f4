import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { planInspection } from '../../7-analysis/findings/plan';
import { RangeCounter } from '../../7-analysis/findings/range-counter';
import { automaticRepair } from '../../7-analysis/suggestions/repairs';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { Sieve } from './sieve/sieve';
import { LOOKALIKES, POSTS } from './testing/informal';
import { applied, editsOf, garble } from './testing/repair';

const AS_1252 = ['utf-8', 'windows-1252'];
const RUSSIAN = 'Ваш заказ уже собран и будет доставлен завтра утром.';
const LEGACY_LINES = {
  'windows-1251': RUSSIAN.split(/(?<= .* )/),
  shift_jis: ['ご注文の商品', '表示ソフト v2', 'ｶﾀｶﾅ です?', 'なぜ?そうですか', '本'],
};
const CHAINS = [
  [AS_1252],
  [AS_1252, AS_1252],
  [['utf-8', 'windows-1251']],
  ...Object.keys(LEGACY_LINES).map((writtenAs) => [[writtenAs, 'windows-1252']]),
];

function planOf(hops, evidence, telltales) {
  const chain = { hops: hops.map(([writtenAs, readAs]) => ({ writtenAs, readAs })), evidence, telltales };
  return { kind: 'mojibake', chains: [chain], others: true };
}

const garbledLines = (hops) => (LEGACY_LINES[hops[0][0]] ?? POSTS).map((line) => garble(line, ...hops));

const plannedText = fc.constantFrom(...CHAINS).chain((hops) =>
  fc.record({
    step: fc.constantFrom(19, 0).map((evidence) => planOf(hops, evidence)),
    text: fc
      .array(
        fc.tuple(
          fc.constantFrom(...garbledLines(hops), ...LOOKALIKES.slice(0, 30)),
          fc.constantFrom('\n', '\r\n', ' '),
        ),
        { maxLength: 6 },
      )
      .map((parts) => parts.flat().join('')),
  }),
);

const converted = (text, step, chunkSize) =>
  convertInChunks(bytesOf(text), recipeOf({ steps: [step] }), chunkSize).output.toString();

it('gives the same text for any chunking', () => {
  fc.assert(
    fc.property(plannedText, fc.integer({ min: 1, max: 40 }), ({ text, step }, chunkSize) => {
      expect(converted(text, step, chunkSize)).toBe(applied(text, editsOf(text, step)));
    }),
  );
});

it('gives the same text and count in WebAssembly', () => {
  fc.assert(
    fc.property(plannedText, ({ text, step }) => {
      const { bytes, changes } = new Sieve(step).repairLines(bytesOf(text), 0);
      const edits = editsOf(text, step);
      expect([Buffer.from(bytes).toString(), changes]).toEqual([applied(text, edits), edits.length]);
    }),
  );
});

it.each([
  ['文件保存成功，等待新的请求。', AS_1252],
  ['文件保存成功，等待新的请求。', ['gbk', 'windows-1252']],
  [`${RUSSIAN} `, ['utf-16le', 'windows-1252']],
])('cuts no character in two in a long line of %j through %j', (sentence, hop) => {
  const text = sentence.repeat(Math.ceil(9000 / sentence.length));
  const garbled = garble(text, hop);
  expect(converted(garbled, automaticRepair([garbled.slice(0, 200)]), 5000) === text).toBe(true);
});

const TABLE_WORDS = [
  'été',
  'à',
  'déjà',
  '640\xa0×\xa0480',
  '«\xa0réglé\xa0»',
  'l’île',
  'AVELÃ…',
  'Sé',
  'Nîmes',
  'się',
  'są',
  'É',
  '?????',
  'plain',
  '\ufffd',
];
const cell = (change) =>
  fc.array(fc.constantFrom(...TABLE_WORDS), { maxLength: 3 }).map((words) => change(words.join(' ')));
const tableThrough = (hop) =>
  fc
    .array(
      fc.tuple(
        cell((text) => garble(text.replace(hop[0] === 'utf-8' ? '' : /[^\0-éęą]|[àèÃ]/g, ''), hop)),
        cell(String),
      ),
      { maxLength: 12, size: 'max' },
    )
    .map((rows) => rows.map((row) => `${row.join(';')}\n`).join(''));

it('settles words in WebAssembly as on strings', () => {
  const planned = fc.constantFrom(AS_1252, ['windows-1250', 'windows-1252']).chain((hop) =>
    fc.tuple(
      tableThrough(hop),
      fc.constantFrom(19, 0, -4).map((evidence) => planOf([hop], evidence, 'ê¹')),
    ),
  );
  fc.assert(
    fc.property(planned, ([text, step]) => {
      const { bytes, changes } = new Sieve(step).repairLines(bytesOf(text), 0);
      const edits = editsOf(text, step);
      expect([Buffer.from(bytes).toString(), changes]).toEqual([applied(text, edits), edits.length]);
    }),
  );
});

it('counts the findings of a garbled table in WebAssembly as on strings', () => {
  fc.assert(
    fc.property(tableThrough(AS_1252), (rows) => {
      const source = memorySource(bytesOf(`id;name\ncafÃ© crÃ¨me;thé\n${rows}${'Ã©tÃ© ou été, '.repeat(80)}\n`));
      const plan = planInspection(source, recipeOf(), () => {});
      const countIn = (pieceSize) =>
        new RangeCounter(source, recipeOf(), { plan, pieceSize }).count({ start: 0, end: source.size });
      expect(countIn(1)).toEqual(countIn(Number.POSITIVE_INFINITY));
    }),
    { numRuns: 40 },
  );
});

it('changes nothing in random signs, and says that they look garbled', () => {
  const bytes = fc.sample(fc.integer({ min: 0x80, max: 0xff }), { numRuns: 6000, seed: 1 });
  const signs = garble(String.fromCharCode(...bytes), ['iso-8859-1', 'windows-1252']);
  const text = signs.replace(/(.{9})(.{40})/gs, '$1 $2\n');
  const source = memorySource(bytesOf(text));
  const plan = planInspection(source, recipeOf(), () => {});
  expect(editsOf(text, plan.repair)).toEqual([]);
  const { counts } = new RangeCounter(source, recipeOf(), { plan }).count({ start: 0, end: source.size });
  expect(counts.doubtful).toBeGreaterThan(100);
});

it.each([1, 2, 3])('cuts no character of a long line of Russian that was garbled %i times', (depth) => {
  const line = 'Показать или скрыть меню действий хранится в специальной области '.repeat(120);
  const hops = new Array(depth).fill(AS_1252);
  const text = garble(line, ...hops);
  expect(applied(text, editsOf(text, planOf(hops, 19)))).toBe(line);
});
