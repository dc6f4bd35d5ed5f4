import { z } from 'zod';
import { offsetSchema, patternSchema } from '../5-recipe/schema';
import type { Tally } from '../6-pipeline/general/report';
import type { Hit } from '../7-analysis/search/hit';
import { type ByteProgress, call, onDocument } from './call';

export const MAX_LISTED_HITS = 1000;

export interface SearchResult extends ByteProgress {
  /** The first hits of the file. */
  hits: (Hit & { line: number })[];
  count: number;
  /** Where the pattern ran past the longest match. */
  overrun?: Tally;
}

export const searchCalls = {
  /** Counts every hit and lists the first. Progress is the result so far. */
  searchFile: call<SearchResult, SearchResult>()('job', { ...onDocument, pattern: patternSchema }),
  /** The first hit that starts at or after `offset`, or the last that starts before it. */
  nearestHit: call<Hit | undefined>()('job', {
    ...onDocument,
    pattern: patternSchema,
    offset: offsetSchema,
    /** Makes a caret of the offset. */
    units: offsetSchema.optional(),
    direction: z.enum(['forward', 'backward']),
  }),
};
