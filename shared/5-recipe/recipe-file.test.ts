import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource, readRange } from '../1-text/byte-source';
import { UserError } from '../1-text/errors';
import { Conversion } from '../6-pipeline/general/conversion';
import { editedSource } from '../6-pipeline/general/edited-source';
import { formatRecipe, MAX_RECIPE_BYTES, parseRecipe } from './recipe-file';

const saved = readFileSync('shared/5-recipe/fixtures/version-1.json');
const changed = (change) => Buffer.from(JSON.stringify({ ...JSON.parse(saved), ...change }));

function run(recipe, version = 1) {
  const source = editedSource(
    memorySource(readFileSync(`shared/5-recipe/fixtures/version-${version}.txt`)),
    recipe.byteEdits,
  );
  return new Conversion(recipe).push(readRange(source, 0, source.size), true);
}

test('a recipe of version 1 still gives the same bytes', () => {
  expect(new TextDecoder('windows-1251').decode(run(parseRecipe(saved, 'r.json')))).toBe(
    'Cafe\r\ncafA~©\r\nда\r\nThe\r\n2.40 €\r\nмир\r\n',
  );
});

test('a recipe of version 2 opens whole, and gives the same bytes', () => {
  const file = readFileSync('shared/5-recipe/fixtures/version-2.json');
  const recipe = parseRecipe(file, 'r.json');
  expect(recipe).toEqual(JSON.parse(file));
  expect(new TextDecoder('koi8-r').decode(run(recipe, 2)).split('\n')).toEqual([
    'name;town;note',
    `Rene';CafA©;"""one"""`,
    "Jose';Zurich;cafe'",
    'Иван;Москва;Добрый день, мой друг',
    "jose';lyon;end!",
    '',
  ]);
});

test('a recipe survives saving, invalid bytes in a pattern and a BOM from Notepad', () => {
  const recipe = parseRecipe(saved, 'r.json');
  recipe.steps[5].pattern.source = 'Th\udce9';
  expect(parseRecipe(Buffer.from(`\ufeff${formatRecipe(recipe)}`), 'r.json')).toEqual(recipe);
});

const edit = (start, end) => ({ start, end, hex: '' });
const badPattern = {
  kind: 'replace',
  enabled: true,
  replacement: '',
  pattern: { source: '(', mode: 'regex', ignoreCase: false },
};

test.each([
  ['it is empty', Buffer.alloc(0)],
  ['it is damaged, or is not JSON', saved.subarray(0, 200)],
  ['it is JSON, but not a recipe', Buffer.from('[1]')],
  ['it is of version 3, from a newer Mojiscope', changed({ version: 3, steps: 'anything' })],
  ['it is larger than 16 MiB', Buffer.alloc(MAX_RECIPE_BYTES + 1, ' ')],
  ['it is damaged at write', changed({ write: undefined })],
  ['it is damaged at steps.0.kind', changed({ steps: [{ kind: 'shout', enabled: true }] })],
  ['its byte edits overlap', changed({ byteEdits: [edit(0, 5), edit(4, 6)] })],
  ['it holds offsets but does not say which file', changed({ source: undefined })],
  ['the regular expression is not valid', changed({ steps: [badPattern] })],
])('a bad recipe is refused: %s', (cause, bytes) => {
  expect(() => parseRecipe(bytes, 'a\x1b.json')).toThrow(`Cannot use the recipe a\\x1B.json: ${cause}`);
});

test('an unknown encoding is named', () => {
  expect(() => parseRecipe(changed({ read: { encoding: 'windoze-1252', regions: [] } }), 'r')).toThrow('windoze-1252');
});

function pathsIn(value) {
  if (!(value instanceof Object)) return [[]];
  return Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])]);
}

test('whatever is put into a recipe, it runs or is refused with a message', () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.nat(60),
    fc.constantFrom('utf-16be', 'hex', 'utf-7', 2 ** 53),
  );
  const mutated = fc.tuple(fc.constantFrom(...pathsIn(JSON.parse(saved))), value).map(([path, value]) => {
    const recipe = JSON.parse(saved);
    path.slice(0, -1).reduce((part, key) => part[key], recipe)[path.at(-1)] = value;
    return Buffer.from(JSON.stringify(recipe));
  });
  const damaged = fc
    .tuple(fc.nat(saved.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(saved).fill(byte, at, at + 1));
  fc.assert(
    fc.property(fc.oneof(mutated, damaged), (bytes) => {
      try {
        run(parseRecipe(bytes, 'r.json'));
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});
