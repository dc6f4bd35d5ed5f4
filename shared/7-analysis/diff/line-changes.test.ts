import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LONGEST_LINE, lineChanges } from './line-changes';

function bothSides(before, after) {
  const changes = [...lineChanges(before, after)];
  return ['removed', 'added'].map((side) => changes.flatMap((change) => change[side] ?? change).join(''));
}

it('holds both texts, wherever their pieces end', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\n') }));
  fc.assert(
    fc.property(pieces, pieces, (before, after) => {
      expect(bothSides(before, after)).toEqual([before.join(''), after.join('')]);
    }),
    { seed: 1 },
  );
});

it('falls in again after a line is split, and cuts a long line between characters', () => {
  expect([...lineChanges(['a b\nc\n'], ['a\nb\nc\n'])]).toEqual([{ removed: ['a b\n'], added: ['a\n', 'b\n'] }, 'c\n']);
  const long = `${'x'.repeat(LONGEST_LINE - 1)}😀\n`;
  expect([...lineChanges([long], [long])].map(({ length }) => length)).toEqual([LONGEST_LINE - 1, 3]);
});
