import { isAscii } from 'node:buffer';
import { type ByteRange, type ByteSource, memorySource, readRange } from '../../1-text/byte-source';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { readingTitle } from '../../5-recipe/reading';
import { plainRecipe, type Reading } from '../../5-recipe/recipe';
import { sampleText } from '../../6-pipeline/general/samples';
import { binaryFormat } from '../../7-analysis/detect/binary';
import { detect, roughConclusion } from '../../7-analysis/detect/detect';
import type { Detection } from '../../7-analysis/detect/detection';
import { hasWeighed } from '../../7-analysis/detect/has-weighed';

const SIGNATURE_REACH = 4096;
const WIDEST_UNIT = 4;

/** What the file is, if it starts like a format that is not text. */
export function binaryFormatOf(source: ByteSource): string | undefined {
  return binaryFormat(Buffer.from(readRange(source, 0, SIGNATURE_REACH)));
}

/** The first sample that has more than ASCII, from where a unit of any encoding starts. */
function excerptOf(source: ByteSource, samples: readonly ByteRange[]): ByteSource {
  const excerpts = samples.map(({ start, end }) => readRange(source, start - (start % WIDEST_UNIT), end));
  return memorySource(excerpts.find((bytes) => !isAscii(bytes)) ?? excerpts[0]);
}

function contradicts(
  { content, certainty, reading }: Pick<Detection, 'content' | 'certainty' | 'reading'>,
  stated: Reading,
  excerpt: ByteSource,
): boolean {
  if (content === 'binary' || certainty !== 'certain') return false;
  // Escapes and national sets of seven bits are ASCII to the eye.
  if (content === 'ascii' && !/^utf-(16|32)/.test(stated.encoding)) return false;
  if (reading.encoding === stated.encoding || !hasWeighed({ reading }, stated.encoding)) return false;
  const textIn = (read: Reading): string =>
    sampleText(excerpt, plainRecipe({ ...read, recordLength: undefined })).join('');
  return textIn(stated) !== textIn(reading);
}

/** A sentence, if the file is surely not in the encoding that the user named. A guess is never set against them. */
export async function describeMisstatement(
  source: ByteSource,
  read: Reading,
  samples: readonly ByteRange[],
): Promise<string | undefined> {
  const format = binaryFormatOf(source);
  if (format) return `It looks like ${format}, not text.`;
  if (findEncoding(read.encoding)?.decodeOnly) return undefined;
  const excerpt = excerptOf(source, samples);
  if (!contradicts(await roughConclusion(excerpt), read, excerpt)) return undefined;
  const detection = await detect(excerpt, { thorough: true });
  // A byte order mark that disagrees has a warning of its own.
  if (detection.bom || !contradicts(detection, read, excerpt)) return undefined;
  return `It looks like ${readingTitle(detection.reading, ' and ')}, not ${readingTitle(read)}.`;
}
