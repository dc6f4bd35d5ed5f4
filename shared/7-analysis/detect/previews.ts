import { type ByteSource, readRange } from '../../1-text/byte-source';
import { showInvalid } from '../../1-text/invalid-bytes';
import { startOfText } from '../../1-text/printable';
import { getCodec } from '../../2-codecs/registry';
import { decodeStart } from './decoding';
import { Evidence, type Excerpt } from './evidence';
import { blocksToRead } from './sampling';

const HEAD = 1024;
const LONGEST_PREVIEW = 80;
/** How much is shown before the first character beyond ASCII. */
const LEAD_IN = 24;
const MOST_TRIED = 16;
const MOST_TOLD_APART = 6;

function shorten(line: string, goesOn = false): string {
  const first = line.search(/[^\0-\x7f]/);
  const from = first > LEAD_IN ? line.indexOf(' ', first - LEAD_IN) + 1 : 0;
  const start = from > first ? first - LEAD_IN : from;
  const rest = showInvalid(line.slice(Math.max(0, start)))
    .replace(/^\ufeff/, '')
    .trim();
  return `${start > 0 ? '…' : ''}${startOfText(goesOn ? `${rest}…` : rest, LONGEST_PREVIEW)}`;
}

function previewOfHead(encoding: string, head: Uint8Array): string {
  const text = decodeStart(encoding, head, head.length === HEAD).replace(/^\ufeff/, '');
  const lines = text
    .split(getCodec(encoding).nelEndsLine ? /[\r\n\x85]/ : /[\r\n]/)
    .filter((line) => line.trim() !== '');
  const shown = lines.find((line) => /[^\0-\x7f]/.test(line)) ?? lines[0] ?? '';
  return shorten(shown, head.length === HEAD && text.endsWith(shown));
}

function previewOf(encoding: string, { bytes, cut, goesOn }: Excerpt): string {
  return shorten(decodeStart(encoding, bytes, cut), goesOn);
}

/** The first excerpt in which the first encodings differ most. The earlier an encoding, the more it counts. */
function mostTelling(excerpts: readonly Excerpt[], encodings: readonly string[]): Excerpt | undefined {
  let best: Excerpt | undefined;
  let bestScore = -1;
  for (const excerpt of excerpts) {
    const previews = encodings.map((encoding) => previewOf(encoding, excerpt));
    const score = previews.reduce(
      (total, preview, index) => 2 * total + Number(previews.indexOf(preview) === index),
      0,
    );
    if (score > bestScore) [best, bestScore] = [excerpt, score];
    if (score === 2 ** encodings.length - 1) break;
  }
  return best;
}

export function previewsFrom(
  source: ByteSource,
  evidence: Evidence | undefined,
  encodings: readonly string[],
): string[] {
  const asciiBased = encodings.filter((encoding) => getCodec(encoding).asciiCompatible);
  const excerpts = evidence?.excerpts ?? [];
  // The last excerpts are there for the rarest bytes.
  const tried =
    excerpts.length > 2 * MOST_TRIED ? [...excerpts.slice(0, MOST_TRIED), ...excerpts.slice(-MOST_TRIED)] : excerpts;
  const excerpt = mostTelling(tried, asciiBased.slice(0, MOST_TOLD_APART));
  let head: Uint8Array | undefined;
  return encodings.map((encoding) => {
    if (excerpt && asciiBased.includes(encoding)) return previewOf(encoding, excerpt);
    head ??= readRange(source, 0, HEAD);
    return previewOfHead(encoding, head);
  });
}

/** The same telling line of the file in each encoding. */
export function previewEncodings(source: ByteSource, encodings: readonly string[]): string[] {
  const evidence = new Evidence();
  for (const block of blocksToRead(source, [{ start: 0, end: source.size }], { thorough: false })) evidence.add(block);
  return previewsFrom(source, evidence, encodings);
}
