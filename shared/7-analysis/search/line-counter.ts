import type { ByteSource } from '../../1-text/byte-source';
import { getCodec } from '../../2-codecs/registry';
import type { Recipe } from '../../5-recipe/recipe';
import { streamText } from '../../6-pipeline/general/read-text';
import { nelEndsLine } from '../../6-pipeline/general/stretches';

const CHUNK_SIZE = 256 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** Whether the text is just what the bytes decode to. */
export function isUntouched({ read, steps }: Recipe): boolean {
  return read.regions.length === 0 && !read.recordLength && !steps.some((step) => step.enabled);
}

/** For each chunk, the offsets at which its lines end, in order, and how far the file has been read. */
type LineEnds = Generator<{ ends: number[]; reached: number }>;

function* lineEndsInBytes(source: ByteSource): LineEnds {
  const room = Buffer.allocUnsafe(Math.min(source.size, CHUNK_SIZE + 1));
  for (let offset = 0; offset < source.size; offset += CHUNK_SIZE) {
    const withNext = room.subarray(0, source.readInto(room, offset));
    const bytes = withNext.subarray(0, CHUNK_SIZE);
    const ends: number[] = [];
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) ends.push(offset + at + 1);
    const lineFeeds = ends.length;
    for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
      if (withNext[at + 1] !== LF) ends.push(offset + at + 1);
    }
    yield { ends: ends.length > lineFeeds ? ends.sort((a, b) => a - b) : ends, reached: offset + bytes.length };
  }
}

function* lineEndsInText(source: ByteSource, recipe: Recipe): LineEnds {
  const lineEnd = nelEndsLine(recipe.read) ? /\r\n?|[\n\x85]/g : /\r\n?|\n/g;
  /** The end of a CR that closed the last piece: it ends a line unless an LF follows. */
  let openReturn: number | undefined;
  for (const { text, starts, ends } of streamText(source, recipe)) {
    if (text === '') continue;
    const found = openReturn !== undefined && text[0] !== '\n' ? [openReturn] : [];
    while (lineEnd.test(text)) found.push(ends[lineEnd.lastIndex - 1]);
    openReturn = text.endsWith('\r') ? found.pop() : undefined;
    yield { ends: found, reached: starts[text.length - 1] };
  }
  if (openReturn !== undefined) yield { ends: [openReturn], reached: source.size };
}

/** Returns a function that gives the line of each offset, asked in rising order. It reads only as far as it is asked. */
export function lineCounter(source: ByteSource, recipe: Recipe, onChunk?: () => void): (offset: number) => number {
  const inBytes = isUntouched(recipe) && getCodec(recipe.read.encoding).asciiCompatible;
  const chunks = inBytes ? lineEndsInBytes(source) : lineEndsInText(source, recipe);
  let chunk = { ends: [] as number[], reached: 0 };
  let passed = 0;
  let linesBefore = 0;
  return (offset) => {
    for (;;) {
      while (passed < chunk.ends.length && chunk.ends[passed] <= offset) passed++;
      const next = passed === chunk.ends.length && chunk.reached <= offset ? chunks.next() : undefined;
      if (!next || next.done) return linesBefore + passed + 1;
      onChunk?.();
      linesBefore += passed;
      passed = 0;
      chunk = next.value;
    }
  };
}
