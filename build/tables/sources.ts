// The implementations that mappings are read from. A build uses only iconv-lite; the others are for recording.
import { execFileSync } from 'node:child_process';
import iconv from 'iconv-lite';
import { range } from '../../shared/1-text/range';

/** Text by code, where a code is its bytes read as one big-endian number. */
export type Mapping = Map<number, string>;

export function pairsOf(leads: number[], trails: number[]): number[] {
  return leads.flatMap((lead) => trails.map((trail) => lead * 0x100 + trail));
}

export const BYTES: number[] = range(0, 0xff);
export const ANY_PAIR: number[] = pairsOf(range(0x81, 0xfe), range(0x31, 0xfe));
export const EUC_CELLS: number[] = pairsOf(range(0xa1, 0xfe), range(0xa1, 0xfe));

function bytesOf(code: number, prefix: string): Buffer {
  return Buffer.from(prefix + code.toString(16).padStart(2, '0'), 'hex');
}

function mappingOf(codes: number[], texts: string[]): Mapping {
  const isOneCharacter = (text: string): boolean => /^[^\ufffd][\p{M}\u02e5\u02e9]?$/u.test(text);
  return new Map(codes.flatMap((code, index) => (isOneCharacter(texts[index]) ? [[code, texts[index]]] : [])));
}

export function fromIconvLite(label: string, codes: number[], prefix: string = ''): Mapping {
  return mappingOf(
    codes,
    codes.map((code) => iconv.decode(bytesOf(code, prefix), label, { stripBOM: false })),
  );
}

export function fromPython(label: string, codes: number[], prefix: string = ''): Mapping {
  const program = `import json,sys;print(json.dumps([bytes.fromhex(h).decode("${label}","replace") for h in sys.stdin]))`;
  const input = codes.map((code) => bytesOf(code, prefix).toString('hex')).join('\n');
  return mappingOf(codes, JSON.parse(execFileSync('python3', ['-c', program], { input, encoding: 'utf8' })));
}

function readWithIcu(label: string, input: Buffer): string {
  const options = ['--from-callback', 'escape', '-f', label, '-t', 'utf-8'];
  return execFileSync('uconv', options, { input, encoding: 'utf8' }).replace(/%X[0-9A-F]{2}/g, '\ufffd');
}

/** Single bytes, by ICU's `uconv`. */
export function fromIcu(label: string, bytes: number[] = BYTES): Mapping {
  return mappingOf(bytes, [...readWithIcu(label, Buffer.from(bytes))]);
}

/** The two-byte codes of an EBCDIC set that shifts to them, by ICU's `uconv`. */
export function shiftedPairsFromIcu(label: string): Mapping {
  const codes = [0x4040, ...pairsOf(range(0x41, 0xfe), range(0x41, 0xfe))];
  const lines = Buffer.from(codes.flatMap((code) => [0x0e, code >> 8, code & 0xff, 0x0f, 0x25]));
  return mappingOf(codes, readWithIcu(label, lines).split('\n'));
}
