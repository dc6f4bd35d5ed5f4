// The text of the modules in shared/2-codecs/data: iconv-lite's tables with our corrections, and the recorded ones.
import gb18030Ranges from 'iconv-lite/encodings/tables/gb18030-ranges.json';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { ENCODINGS } from '../../shared/2-codecs/base/encodings';
import { DOUBLE_BYTE_MAPPINGS } from './double-byte';
import { inOneRun, pack, packSingleByte } from './pack';
import recorded from './recorded.generated.json';
import { singleByteMapping } from './single-byte';

const RECORDED_SINGLE_BYTE: Record<string, string | undefined> = recorded.singleByte;

function singleByteSet(encoding: EncodingInfo): string {
  return RECORDED_SINGLE_BYTE[encoding.name] ?? packSingleByte(singleByteMapping(encoding), encoding.asciiCompatible);
}

function singleByteModule(): string[] {
  const sets = ENCODINGS.filter(({ family }) => family === 'single-byte');
  return [
    'export const SINGLE_BYTE_SETS: Record<string, string> = {',
    ...sets.map((encoding) => `  '${encoding.name}': '${singleByteSet(encoding)}',`),
    '};',
  ];
}

function doubleByteModule(): string[] {
  const derived = Object.entries(DOUBLE_BYTE_MAPPINGS).map(([name, read]) => [name, pack(read())]);
  const tables = [...derived, ...Object.entries(recorded.doubleByte)];
  return [
    ...tables.map(
      ([name, table]) =>
        `export const ${name}: Uint8Array = Buffer.from('${name.endsWith('Singles') ? table : inOneRun(table)}', 'base64');`,
    ),
    `export const gb18030RangePointers: number[] = [${gb18030Ranges.gbChars}];`,
    `export const gb18030RangeCodePoints: number[] = [${gb18030Ranges.uChars}];`,
  ];
}

export const MODULES: Record<string, () => string[]> = {
  'single-byte': singleByteModule,
  'double-byte': doubleByteModule,
};
