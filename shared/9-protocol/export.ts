import { z } from 'zod';
import { rangeSchema, recipeSchema } from '../5-recipe/schema';
import type { ConversionReport } from '../6-pipeline/general/report';
import type { SplitOutcome } from '../8-planning/split/split-request';
import { call, docSchema, onDocument, placeSchema } from './call';

export interface Replaced {
  /** If it says `refused`, nothing was written. */
  report: ConversionReport;
  /** Where the old file is kept; for display only. */
  backup?: string;
  warnings: string[];
}

export const exportCalls = {
  /** Converts the whole file and writes nothing, so the report lists every loss that an export would meet. */
  previewExport: call<ConversionReport>()('job', onDocument),
  /** Writes the copy atomically, over any file but the source. If the report says `refused`, nothing was written. */
  exportCopy: call<ConversionReport>()('job', { ...onDocument, place: placeSchema, verify: z.boolean().optional() }),
  /** Writes over the document's own file: atomically, verified at any size, with a backup. Ends its other calls. */
  replaceOriginal: call<Replaced>()('job', { original: docSchema, recipe: recipeSchema }),
  /** Writes the export as parts, into a folder. Without a place, it is a dry run. */
  splitCopy: call<SplitOutcome>()('job', {
    ...onDocument,
    rule: z.object({ by: z.enum(['records', 'size']), count: z.number().int().positive(), header: z.boolean() }),
    place: placeSchema.optional(),
    overwrite: z.boolean(),
    verify: z.boolean().optional(),
  }),
  /** Equal, also in another run, for as long as the file is. */
  fingerprint: call<string>()('quick', { doc: docSchema }),
  /** Writes the edited bytes, or a range of them, without reading them as text. Gives their number. */
  exportBytes: call<number>()('job', { ...onDocument, range: rangeSchema.optional(), place: placeSchema }),
};
