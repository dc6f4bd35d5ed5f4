// The tables of the stateless legacy sets, each built on first use. Kernels and detection read them too.

import type { CodeBook } from './base/code-book';
import { BIG5, GB18030, GBK, WINDOWS_950 } from './families/chinese';
import { EUC_JIS_2004, EUC_JP, SHIFT_JIS, SHIFT_JIS_2004 } from './families/japanese';
import { EUC_KR, JOHAB } from './families/korean';
import type { MultiByteSet, MultiByteTable } from './families/multi-byte';
import { singleByteBook } from './families/single-byte';

export { LEAD } from './families/multi-byte';
export { singleByteTable } from './families/single-byte';

const MULTI_BYTE_SETS: Record<string, MultiByteSet> = {
  shift_jis: SHIFT_JIS,
  'shift_jis-2004': SHIFT_JIS_2004,
  'euc-jp': EUC_JP,
  'euc-jis-2004': EUC_JIS_2004,
  gbk: GBK,
  gb18030: GB18030,
  big5: BIG5,
  'windows-950': WINDOWS_950,
  'euc-kr': EUC_KR,
  johab: JOHAB,
};

const tables: Record<string, MultiByteTable> = {};
const books: Record<string, CodeBook> = {};

/** For decoding; `name` is a canonical name of the multi-byte family. */
export function multiByteTable(name: string): MultiByteTable {
  tables[name] ??= MULTI_BYTE_SETS[name].table();
  return tables[name];
}

/** For encoding; `name` is a canonical name of the single-byte or multi-byte family. */
export function codeBook(name: string): CodeBook {
  books[name] ??= MULTI_BYTE_SETS[name]?.book(multiByteTable(name)) ?? singleByteBook(name);
  return books[name];
}
