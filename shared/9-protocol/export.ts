import { z } from 'zod';
import { rangeSchema } from '../5-recipe/schema';
import type { ConversionReport } from '../6-pipeline/general/report';
import { call, onDocument, placeSchema } from './call';

export const exportCalls = {
  /** Converts the whole file and writes nothing, so the report lists every loss that an export would meet. */
  previewExport: call<ConversionReport>()('job', onDocument),
  /** Writes the copy atomically, over any file but the source. If the report says `refused`, nothing was written. */
  exportCopy: call<ConversionReport>()('job', { ...onDocument, place: placeSchema, verify: z.boolean().optional() }),
  /** Writes the edited bytes, or a range of them, without reading them as text. Gives their number. */
  exportBytes: call<number>()('job', { ...onDocument, range: rangeSchema.optional(), place: placeSchema }),
};
