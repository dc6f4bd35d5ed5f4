import { type ByteSource, readRange } from '../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { getCodec } from '../../../shared/2-codecs/registry';
import { setsOf } from '../../../shared/5-recipe/reading';
import { stretchesOf } from '../../../shared/6-pipeline/general/stretches';
import type { ResultOf } from '../../../shared/9-protocol/engine';
import type { Region } from '../../../shared/9-protocol/repair';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { type MixedSpan, mixedSpans } from '../4-jobs/regions/mixed-spans';

const QUOTED_BYTES = 240;

function quote(source: ByteSource, { quoteFrom, end, encoding }: MixedSpan): string {
  const bytes = readRange(source, quoteFrom, Math.min(end, quoteFrom + QUOTED_BYTES));
  const { text } = getCodec(encoding)
    .createDecoder({ offset: 0, state: 0 })
    .decode(bytes, quoteFrom + bytes.length === end);
  const lines = text.replace(/^\ufeff/, '').split(/[\r\n]+/);
  return lines.find((line) => /[^\0-\x7f]/.test(line)) ?? lines.find((line) => line !== '') ?? '';
}

export default function listRegions(
  { doc, recipe, limit }: TaskParams<'listRegions'>,
  context: TaskContext,
): ResultOf<'listRegions'> {
  const source = sourceOf(doc, recipe.byteEdits);
  const { mixedWith, regions: chosen } = recipe.read;
  const regions: Region[] = [];
  for (const { start, end: stretchEnd, codec } of stretchesOf(recipe.read)) {
    const range = { start, end: Math.min(stretchEnd, source.size) };
    if (range.start >= range.end) break;
    const isMixed = mixedWith && !chosen.some((region) => region.start === start);
    const spans = isMixed
      ? mixedSpans(source, range, setsOf(mixedWith), context)
      : [{ ...range, encoding: codec.name, quoteFrom: start }];
    for (const span of spans) {
      if (regions.length === limit) return { regions, more: true };
      regions.push({ start: span.start, end: span.end, encoding: span.encoding, preview: quote(source, span) });
    }
  }
  return { regions, more: false };
}
