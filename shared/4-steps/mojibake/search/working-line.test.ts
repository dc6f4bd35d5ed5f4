import fc from 'fast-check';
import { expect, it } from 'vitest';
import { causeOf } from '../chain/explain';
import { applied, editsOf, garble } from '../testing/repair';
import { undoChain } from '../undo/undo-chain';
import { editsOfPieces, WorkingLine } from './working-line';

const MISTAKES = [
  ['utf-8', 'windows-1252'],
  ['utf-8', 'gbk'],
  ['windows-1250', 'windows-1252'],
  ['shift_jis', 'windows-1252'],
  ['utf-16le', 'windows-1252'],
];
const PARTS = ['Ã©', 'Ã', ' ', 'a', 'ð\x9f˜€', '³ó', 'ƒt', '‚\xa0', '鏂囦欢', '?', '\ufffd', '\0', 'A\0'];

it('gives for one chain the edits that a working line does', () => {
  const lines = fc.array(fc.constantFrom(...PARTS), { maxLength: 6 }).map((parts) => parts.join(''));
  const plain = (edits) => edits.map(({ widths = [], ...rest }) => ({ ...rest, widths }));
  fc.assert(
    fc.property(lines, fc.constantFrom(...MISTAKES), (line, [writtenAs, readAs]) => {
      fc.pre(line !== '');
      const hops = [{ writtenAs, readAs }];
      const pieces = undoChain(line, hops);
      const working = new WorkingLine(line);
      working.apply(pieces, hops);
      expect(plain(editsOfPieces(line, pieces, causeOf(hops)))).toEqual(plain(working.edits(0)));
    }),
    { numRuns: 500 },
  );
});

it('leaves no half of a line end in UTF-16 that was read as bytes throughout', () => {
  const step = {
    kind: 'mojibake',
    chains: [{ hops: [{ writtenAs: 'utf-16le', readAs: 'windows-1252' }], evidence: 19 }],
  };
  const text = garble('one\r\ntwo\r\n', ['utf-16le', 'windows-1252']);
  expect(applied(text, editsOf(text, { ...step, others: true }))).toBe('one\r\ntwo\r\n');
});
