import { invalidMarker, isInvalidMarker } from '../../1-text/invalid-bytes';
import { resolveLabel } from '../base/catalogue';
import { CodeBook } from '../base/code-book';
import { unpackInto } from '../base/packed-table';
import type { Scanner } from '../base/scanner';
import { SINGLE_BYTE_SETS } from '../data/single-byte.generated';

/** Sets that spell some letters as a simpler letter and a combining mark. */
const DECOMPOSING = new Set(['windows-1258', 'windows-1255', 'ibm1129', 'ibm1163', 'tcvn']);

const tables = new Map<string, Uint16Array>();
const blankTables: Record<number, Uint16Array> = {};

/** A table of 256 units in which every byte but the first `asciiBytes` is invalid. */
export function blankTable(asciiBytes: number): Uint16Array {
  blankTables[asciiBytes] ??= new Uint16Array(256).map((_, byte) =>
    byte < asciiBytes ? byte : invalidMarker(byte, true),
  );
  return blankTables[asciiBytes].slice();
}

/** The unit of each byte; a marker where the byte is invalid. */
export function singleByteTable(name: string): Uint16Array {
  let table = tables.get(name);
  if (!table) {
    const { encoding } = resolveLabel(name);
    if (encoding.family !== 'single-byte') throw new Error(`${encoding.title} is not a single-byte set.`);
    table = unpackInto(blankTable(encoding.asciiCompatible ? 0x80 : 0), SINGLE_BYTE_SETS[encoding.name]);
    tables.set(name, table);
  }
  return table;
}

export function singleByteScanner(name: string): Scanner {
  const table = singleByteTable(name);
  return {
    scan(bytes, _final, sink) {
      const { units, starts, ends, base } = sink;
      for (let at = 0; at < bytes.length; at++) {
        units[at] = table[bytes[at]];
        starts[at] = base + at;
        ends[at] = base + at + 1;
      }
      sink.length = bytes.length;
      return bytes.length;
    },
    anchor: (bytes) => ({ offset: bytes.length, state: 0 }),
  };
}

/** Spells a letter with marks that the set has, keeping as much as possible in the letter: ệ is ê and a dot below. */
function decomposed(character: string, book: CodeBook): string | undefined {
  const [letter, ...marks] = character.normalize('NFD');
  if (marks.length === 0) return undefined;
  const spellings = marks.map(
    (mark, index) => (letter + marks.filter((_, other) => other !== index).join('')).normalize('NFC') + mark,
  );
  return spellings.find(
    (spelling) =>
      spelling.normalize('NFD') === character.normalize('NFD') && [...spelling].every((part) => book.has(part)),
  );
}

export function singleByteBook(name: string): CodeBook {
  const known = new Map<string, string | undefined>();
  const variantOf = (character: string): string | undefined => {
    if (!known.has(character)) known.set(character, decomposed(character, book));
    return known.get(character);
  };
  const book: CodeBook = new CodeBook(DECOMPOSING.has(name) ? variantOf : undefined);
  const table = singleByteTable(name);
  for (let byte = 0; byte < 256; byte++) if (!isInvalidMarker(table[byte])) book.add(table[byte], byte);
  return book;
}
