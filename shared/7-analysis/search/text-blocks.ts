import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { joinTexts, type MappedText, NO_TEXT, sliceText } from '../../1-text/mapped-text';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { BLOCK_BYTES, blockEndIn } from '../../4-steps/replace/matcher';
import type { Recipe } from '../../5-recipe/recipe';
import { streamText } from '../../6-pipeline/general/read-text';
import { resumeBefore } from '../../6-pipeline/general/resume';
import { isUntouched } from './line-counter';

/** The text of one of the matcher's blocks. Most hold no hit, so they are linked to their bytes only on demand. */
export interface TextBlock {
  text: string;
  start: number;
  mapped(): MappedText;
}

function* blocksThroughPipeline(
  source: ByteSource,
  recipe: Recipe,
  range: ByteRange,
  chunkSize: number,
): Generator<TextBlock> {
  const blockOf = (mapped: MappedText): TextBlock => ({
    text: mapped.text,
    start: mapped.starts[0],
    mapped: () => mapped,
  });
  let rest = NO_TEXT;
  for (const more of streamText(source, recipe, range, { chunkSize: Math.min(chunkSize, BLOCK_BYTES) })) {
    rest = joinTexts([rest, more]);
    for (let end = blockEndIn(rest, 0); rest.text !== '' && end < rest.text.length; end = blockEndIn(rest, 0)) {
      yield blockOf(sliceText(rest, 0, end));
      rest = sliceText(rest, end);
    }
  }
  if (rest.text !== '') yield blockOf(rest);
}

function decodedBlock(codec: Codec, bytes: Uint8Array, start: number): TextBlock {
  const text = decodeAll(codec, bytes);
  const bom = start === 0 && text[0] === '\ufeff' ? 1 : 0;
  let mapped: MappedText | undefined;
  const map = (): MappedText => sliceText(codec.createDecoder({ offset: start, state: 0 }).decode(bytes, true), bom);
  return { text: text.slice(bom), start, mapped: () => (mapped ??= map()) };
}

/** The text of a range, which may begin a little early and end a little late. */
export function* textBlocks(
  source: ByteSource,
  recipe: Recipe,
  range: ByteRange,
  chunkSize: number,
): Generator<TextBlock> {
  const codec = getCodec(recipe.read.encoding);
  let start = range.start;
  if (isUntouched(recipe) && !recipe.read.mixedWith && codec.family !== 'stateful') {
    start = resumeBefore(source, recipe.read, start).offset;
    while (start < range.end) {
      // From a little before a grid point, the block reaches the one after it.
      const bytes = readRange(source, start, (Math.round(start / BLOCK_BYTES) + 1) * BLOCK_BYTES);
      const end = start + bytes.length === source.size ? source.size : codec.lastResumePoint(bytes, start)?.offset;
      if (end === undefined || end === start) break;
      yield decodedBlock(codec, bytes.subarray(0, end - start), start);
      start = end;
    }
  }
  // An empty file may have text typed into it.
  if (start < range.end || source.size === 0)
    yield* blocksThroughPipeline(source, recipe, { start, end: range.end }, chunkSize);
}
