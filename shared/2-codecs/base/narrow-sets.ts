// Three names stand for the Windows supersets here, as on the web. iconv and Java keep to the standards that they name.

export interface NarrowSet {
  title: string;
  /** The superset's own name. */
  superset: string;
  /** The labels that name the standard, in lower case and without punctuation. */
  labels: RegExp;
  /** Whether only the superset has this code, of one or two bytes. */
  lacks(code: number): boolean;
}

const isOffEucGrid = (code: number): boolean => code < 0xa100 || code % 0x100 < 0xa1;
/** What GBK adds inside the grid of GB 2312. */
const GBK_ADDITIONS = [
  [0xa2a1, 0xa2aa],
  [0xa2e3, 0xa2e3],
  [0xa6d9, 0xa6fe],
  [0xa8bb, 0xa8c0],
  [0xaaa1, 0xaffe],
  [0xf8a1, 0xfefe],
];

/** By the name of the superset's codec. */
export const NARROW_SETS: Partial<Record<string, NarrowSet>> = {
  'euc-kr': { title: 'EUC-KR', superset: 'cp949', labels: /euckr|ksc5601$|isoir149/, lacks: isOffEucGrid },
  gbk: {
    title: 'GB 2312',
    superset: 'gbk',
    labels: /gb2312|euccn|isoir58/,
    lacks: (code) => isOffEucGrid(code) || GBK_ADDITIONS.some(([first, last]) => code >= first && code <= last),
  },
  shift_jis: {
    title: 'Shift_JIS',
    superset: 'cp932',
    labels: /shiftjis|sjis/,
    // NEC's row 13, then the rows of IBM and of the user.
    lacks: (code) => code === 0x80 || (code >= 0x8740 && code <= 0x87fc) || code >= 0xed40,
  },
};

export function isNarrowLabel(label: string, encoding: string): boolean {
  return NARROW_SETS[encoding]?.labels.test(label.toLowerCase().replace(/[^a-z0-9]/g, '')) ?? false;
}
