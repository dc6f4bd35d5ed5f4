import { z } from 'zod';
import { encodingNameSchema, offsetSchema } from '../5-recipe/schema';
import type { Comparison, Listed, TablePage } from '../7-analysis/characters/table';
import type { Usage } from '../7-analysis/characters/usage';
import { call, docSchema, onDocument, placeSchema } from './call';

const set = { encoding: encodingNameSchema, order: z.enum(['bytes', 'unicode']) };
const query = { ...set, search: z.string().max(200) };
const limit = z.number().int().positive();
const short = z.string().max(200);

const usedCharacter = z.object({
  text: short,
  name: short,
  count: offsetSchema,
  firstOffset: offsetSchema,
  looksLike: z.array(short),
  stray: z
    .object({ count: offsetSchema, firstOffset: offsetSchema, word: short, script: short, twin: short })
    .optional(),
});

/** Sets that have all of Unicode are given without their unassigned and private-use code points. */
export const charactersCalls = {
  characterPage: call<TablePage>()('quick', { ...set, page: offsetSchema }),
  /** The first `limit` matches, and how many there are. */
  searchCharacters: call<{ found: Listed[]; total: number }>()('job', { ...query, limit }),
  compareSets: call<Comparison & { total: number }>()('job', { ...query, against: encodingNameSchema, limit }),
  /** Writes the list or the comparison as CSV, and gives the number of rows. */
  exportCharacters: call<number>()('job', { ...query, against: encodingNameSchema.optional(), place: placeSchema }),
  /** How many characters a line has before an offset. Undefined if it starts too far back. */
  charactersBefore: call<number | undefined>()('job', { ...onDocument, offset: offsetSchema }),
  characterUsage: call<Usage>()('job', onDocument),
  /** Writes rows of characterUsage as CSV, anywhere but over the document. */
  exportUsage: call<number>()('job', { doc: docSchema, characters: z.array(usedCharacter), place: placeSchema }),
};
