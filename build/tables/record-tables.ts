// Records the tables that do not come from iconv-lite, so that a build needs no other tool.
// Needs python3 and ICU's uconv:  npx tsx build/tables/record-tables.ts
import { writeFileSync } from 'node:fs';
import { range } from '../../shared/1-text/range';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { ENCODINGS } from '../../shared/2-codecs/base/encodings';
import { pack, packSingleByte } from './pack';
import { ANY_PAIR, BYTES, EUC_CELLS, fromIcu, fromPython, type Mapping, pairsOf, shiftedPairsFromIcu } from './sources';

/** iconv-lite lacks the first, and has Apple's tables from before the euro for the rest. */
const PYTHON_LABELS: Record<string, string> = {
  ibm1006: 'cp1006',
  'x-mac-croatian': 'mac_croatian',
  'x-mac-greek': 'mac_greek',
  'x-mac-icelandic': 'mac_iceland',
  'x-mac-romanian': 'mac_romanian',
  'x-mac-turkish': 'mac_turkish',
};

const BESIDE_SHIFTS = BYTES.filter((byte) => byte !== 0x0e && byte !== 0x0f);

function singleByteMapping({ name, nelEndsLine }: EncodingInfo): Mapping | undefined {
  // ICU alone has put the lira sign here.
  if (name === 'ibm1026') return fromIcu('ibm-1026').set(0x9a, 'ª');
  if (nelEndsLine) return fromIcu(name.replace(/^ibm0?/, 'ibm-'));
  return PYTHON_LABELS[name] ? fromPython(PYTHON_LABELS[name], BYTES) : undefined;
}

function jisX0213Plane1(): Mapping {
  // The dash and the double parentheses as glibc has them.
  return fromPython('euc_jis_2004', EUC_CELLS).set(0xa1bd, '\u2014').set(0xa2d6, '\uff5f').set(0xa2d7, '\uff60');
}

function jisX0213Plane2(): Mapping {
  // Python fills the other rows with JIS X 0212.
  const leads = [1, 3, 4, 5, 8, 12, 13, 14, 15, ...range(78, 94)].map((row) => 0xa0 + row);
  return fromPython('euc_jis_2004', pairsOf(leads, range(0xa1, 0xfe)), '8f');
}

/** Ascending codes as runs, each written as its first and last code in hex. */
function runsOf(codes: number[]): string[] {
  const lasts = codes.filter((code, index) => codes[index + 1] !== code + 1);
  const firsts = codes.filter((code, index) => codes[index - 1] !== code - 1);
  return firsts.map((first, index) => `${first.toString(16)}-${lasts[index].toString(16)}`);
}

const recorded = {
  sources: 'build/tables/record-tables.ts, from ICU (EBCDIC) and Python (the rest)',
  singleByte: Object.fromEntries(
    ENCODINGS.filter(({ family }) => family === 'single-byte').flatMap((encoding) => {
      const mapping = singleByteMapping(encoding);
      return mapping ? [[encoding.name, packSingleByte(mapping, encoding.asciiCompatible)]] : [];
    }),
  ),
  doubleByte: {
    jisX0213Plane1: pack(jisX0213Plane1()),
    jisX0213Plane2: pack(jisX0213Plane2()),
    ibm930Singles: pack(fromIcu('ibm-930', BESIDE_SHIFTS)),
    ibm939Singles: pack(fromIcu('ibm-939', BESIDE_SHIFTS)),
    ibmKanji: pack(shiftedPairsFromIcu('ibm-930')),
    johab: pack(fromPython('johab', ANY_PAIR)),
  },
  gb2312Cells: runsOf([...fromPython('gb2312', EUC_CELLS).keys()]),
};

writeFileSync('build/tables/recorded.generated.json', `${JSON.stringify(recorded, null, 2)}\n`);
