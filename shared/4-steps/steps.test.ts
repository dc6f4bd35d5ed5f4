import { expect, it } from 'vitest';
import { recipeOf, textOf } from '../testing/pipeline';
import { describeStep } from './describe-step';

const after = (input, ...steps) => textOf(input, recipeOf({ steps })).text;

it.each([
  ['c1-control', 'it\x92s \x80 \x81', 'it’s € \x81'],
  ['nul', 'a\0b', 'ab'],
  ['control', 'a\x07\tb\f', 'a\tb\f'],
  ['inner-bom', 'a\ufeffb', 'ab'],
  ['no-break-space', '1\xa02\u202f3', '1 2 3'],
  ['zero-width', 'a\u200bb\u200dc', 'ab\u200dc'],
  ['bidi', '\u202eab\u202c', 'ab'],
])('tidies %s and nothing else', (what, input, expected) => {
  expect(after(input, { kind: 'tidy', what })).toBe(expected);
});

it('keeps a step to its chosen places and out of the skipped ones', () => {
  const step = { kind: 'tidy', what: 'nul' };
  expect(after('\0a\0b\0', { ...step, only: [{ start: 2, end: 3 }] })).toBe('\0ab\0');
  expect(after('\0a\0b\0', { ...step, except: [{ start: 2, end: 3 }] })).toBe('a\0b');
  expect(after('\0a', { ...step, enabled: false })).toBe('\0a');
});

it('puts typed text in place of a lost character', () => {
  expect(after('Th\ufffd vert', { kind: 'edit', range: { start: 2, end: 5 }, text: 'é' })).toBe('Thé vert');
});

it('describes a step without letting its text steer a terminal', () => {
  const pattern = { source: '\x1b[2J', mode: 'text', ignoreCase: false };
  const step = { kind: 'replace', pattern, replacement: '', except: [{ start: 0, end: 1 }] };
  expect(describeStep(step)).toBe('Replace “\\x1B[2J” with “”, skipping 1 place');
});
