import { once } from '../../1-text/once';
import { CodeBook } from '../base/code-book';
import { unpackPairs } from '../base/packed-table';
import * as data from '../data/double-byte.generated';
import { addSingles, type MultiByteSet, type MultiByteTable, singlesWithLeads } from './multi-byte';

const eucKr = once(() => unpackPairs(data.eucKr));

/** The 94 × 94 core of EUC-KR, without the syllables that Windows adds around it. */
export const ksX1001 = once(() => {
  const cells = new Uint32Array(0x10000);
  for (let row = 0xa1a1; row <= 0xfea1; row += 0x100) cells.set(eucKr().subarray(row, row + 94), row);
  return cells;
});

function book({ singles, pairs }: MultiByteTable): CodeBook {
  const codes = addSingles(new CodeBook(), singles);
  codes.addTable(pairs, 0x8131, 0xfefe);
  return codes;
}

export const EUC_KR: MultiByteSet = {
  table: () => ({ singles: singlesWithLeads([0x81, 0xfe]), pairs: eucKr() }),
  book,
};

export const JOHAB: MultiByteSet = {
  table: () => ({
    singles: singlesWithLeads([0x84, 0xd3], [0xd8, 0xde], [0xe0, 0xf9]),
    pairs: unpackPairs(data.johab),
  }),
  book,
};
