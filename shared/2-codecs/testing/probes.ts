// Every byte sequence of the sets outside the WHATWG Encoding Standard, to hold against another implementation.
import { createHash } from 'node:crypto';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { range } from '../../1-text/range';
import { decodeAll } from '../base/whole';
import { getCodec } from '../registry';

const BYTES = range(0, 0xff).map((byte) => String.fromCharCode(byte));

function pairs(leads: string[], trails: string[], before: string = '', after: string = ''): string[] {
  return leads.flatMap((lead) => trails.map((trail) => before + lead + trail + after));
}

const GRAPHIC = BYTES.slice(0x21, 0x7f);
const cells = (before: string, after: string): string[] => pairs(GRAPHIC, GRAPHIC, before, after);
const cellsAfter = (...escapes: string[]): string[] => escapes.flatMap((text) => cells(`\x1b${text}`, '\x1b(B'));
const singlesAfter = (...escapes: string[]): string[] => escapes.flatMap((text) => pairs([`\x1b${text}`], GRAPHIC));

const shiftedEbcdic = (): string[] => [...BYTES, ...pairs(BYTES.slice(0x40), BYTES.slice(0x40), '\x0e', '\x0f')];
const accentsFirst = (): string[] => [
  ...pairs(BYTES.slice(0x20), ['a']),
  ...pairs(['\xe2', '\xf2'], BYTES.slice(0xe0, 0xeb), '', 'e'),
];

/** The sequences, one byte to a character. */
export function probesOf(name: string): string[] {
  const codec = getCodec(name);
  const stateful: Record<string, () => string[]> = {
    'iso-2022-kr': () => cells('\x1b$)C\x0e', '\x0f'),
    'hz-gb-2312': () => pairs(GRAPHIC.slice(0, -1), GRAPHIC, '~{', '~}'),
    'iso-2022-jp-2': () => [...cellsAfter('$B', '$(D', '$A', '$(C'), ...singlesAfter('(J', '.A\x1bN', '.F\x1bN')],
    'iso-2022-jp-2004': () => cellsAfter('$B', '$(Q', '$(P'),
    'iso-2022-jp-ext': () => [...cellsAfter('$B', '$(D'), ...singlesAfter('(J', '(I')],
    ibm930: shiftedEbcdic,
    ibm939: shiftedEbcdic,
    'iso-6937': () => [...BYTES, ...pairs(BYTES.slice(0xc1, 0xd0), BYTES)],
    gsm0338: () => [...BYTES, ...pairs(['\x1b'], BYTES)],
    'marc-8': () => [...accentsFirst(), ...singlesAfter('b', 'g', 'p')],
    ansel: accentsFirst,
  };
  if (codec.family === 'stateful') return stateful[name]();
  if (codec.family === 'single-byte') return BYTES;
  const leads = BYTES.filter(
    (byte) => codec.createDecoder({ offset: 0, state: 0 }).decode(bytesOfProbe(byte), false).text === '',
  );
  const upper = BYTES.slice(0xa1, 0xff);
  return [...BYTES, ...pairs(leads, BYTES), ...(name === 'euc-jis-2004' ? pairs(upper, upper, '\x8f') : [])];
}

export function bytesOfProbe(probe: string): Buffer {
  return Buffer.from(probe, 'latin1');
}

/** Our text for each probe; '' where it is invalid. */
export function readProbes(name: string, probes: string[]): string[] {
  return probes
    .map((probe) => decodeAll(getCodec(name), bytesOfProbe(probe)))
    .map((text) => (hasInvalid(text) ? '' : text));
}

export function digestOf(texts: string[]): string {
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 16);
}
