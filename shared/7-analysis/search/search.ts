import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { hexBytes } from '../../1-text/notation';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { singleByteTable } from '../../2-codecs/tables';
import { assertPattern, literalText, patternRegExp, typedBytes } from '../../4-steps/replace/pattern';
import type { Pattern, Recipe } from '../../5-recipe/recipe';
import { type Hit, leadOf, type SearchBatch, trailOf } from './hit';
import { isUntouched } from './line-counter';
import { BYTE_MARGIN, type ByteMatch, searchBytes } from './search-bytes';
import { searchText } from './search-text';

const CHUNK_SIZE = 128 * 1024;
const CONTEXT_HEX_BYTES = 6;

interface SearchOptions {
  /** The hits that start in it; the whole file by default. */
  range?: ByteRange;
  chunkSize?: number;
}

/** The bytes of a text, if finding them is the same as finding the text, which saves decoding the file. */
function bytesStandingFor({ source, mode, ignoreCase, wholeWord }: Pattern, recipe: Recipe): Uint8Array | undefined {
  if (mode !== 'text' || wholeWord || !isUntouched(recipe) || recipe.read.mixedWith) return undefined;
  const text = literalText(source);
  if (/[\ufeff\ud800-\udfff]/u.test(text) || (ignoreCase && /\p{Cased}/u.test(text))) return undefined;
  const { family, name } = getCodec(recipe.read.encoding);
  if (family === 'utf-8') return Buffer.from(text);
  if (family !== 'single-byte') return undefined;
  const table = singleByteTable(name);
  const units = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const hasOneByte = (unit: number): boolean => table.includes(unit) && table.indexOf(unit) === table.lastIndexOf(unit);
  return units.every(hasOneByte) ? Uint8Array.from(units, (unit) => table.indexOf(unit)) : undefined;
}

function hexHit({ start, end, buffer, index }: ByteMatch): Hit {
  const after = index + end - start;
  const lead = hexBytes(buffer.subarray(Math.max(0, index - CONTEXT_HEX_BYTES), index));
  const trail = hexBytes(buffer.subarray(after, after + CONTEXT_HEX_BYTES));
  return {
    start,
    end,
    lead: lead && `${lead} `,
    match: hexBytes(buffer.subarray(index, after)),
    trail: trail && ` ${trail}`,
  };
}

function textHits({ read }: Recipe, match: string): (found: ByteMatch) => Hit {
  const codec = getCodec(read.encoding);
  return ({ start, end, buffer, index }) => {
    const after = index + end - start;
    const before = decodeAll(codec, buffer.subarray(Math.max(0, index - BYTE_MARGIN), index));
    const lead = leadOf(before, before.length);
    const trail = trailOf(decodeAll(codec, buffer.subarray(after, after + BYTE_MARGIN)), 0);
    return { start, end, lead: start < BYTE_MARGIN ? lead.replace(/^\ufeff/, '') : lead, match, trail };
  };
}

/** Searches the text as the recipe's steps leave it, or for hex the bytes themselves, from first to last. */
export function* search(
  source: ByteSource,
  recipe: Recipe,
  pattern: Pattern,
  { range = { start: 0, end: source.size }, chunkSize = CHUNK_SIZE }: SearchOptions = {},
): Generator<SearchBatch> {
  assertPattern(pattern);
  const sought = pattern.mode === 'hex' ? typedBytes(pattern.source) : bytesStandingFor(pattern, recipe);
  if (!sought) return yield* searchText(source, recipe, patternRegExp(pattern), range, chunkSize);
  const toHit = pattern.mode === 'hex' ? hexHit : textHits(recipe, literalText(pattern.source));
  for (const { matches, reached } of searchBytes(source, sought, range, chunkSize)) {
    yield { hits: matches.map(toHit), overruns: [], reached };
  }
}
