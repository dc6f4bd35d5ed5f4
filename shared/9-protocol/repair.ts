import { z } from 'zod';
import type { ByteRange } from '../1-text/byte-source';
import { formatSchema } from '../3-syntax/format-schema';
import type { Recipe } from '../5-recipe/recipe';
import { byteEditSchema, offsetSchema, rangeSchema, writingSchema } from '../5-recipe/schema';
import type { Hit } from '../7-analysis/search/hit';
import type { RepairSuggestion, Sample } from '../7-analysis/suggestions/suggestion';
import { type ByteProgress, call, onDocument, placeSchema } from './call';
import { reviewCalls, trialParams } from './review';

/** A place that a step would change, and what it would become. */
export interface Place extends Hit {
  after: string;
}

/** A line that a step would change, or a part of a long one. */
export interface ChangedLine extends Sample, ByteRange {
  line: number;
}

export interface ChangeCount extends ByteProgress {
  count: number;
}

/** A stretch of a mixed file that is read in one encoding. */
export interface Region extends ByteRange {
  encoding: string;
  /** Some of its text. */
  preview: string;
}

const onTrial = { ...onDocument, ...trialParams };

export const repairCalls = {
  ...reviewCalls,
  /** Ranked, from samples spread over the file and around the offsets `near`. `whole`: the samples were all of it. */
  suggestRepairs: call<{ suggestions: RepairSuggestion[]; whole: boolean }>()('job', {
    ...onDocument,
    near: z.array(offsetSchema).max(16),
    /** Judges this range alone. */
    within: rangeSchema.optional(),
  }),
  /** The escapes alone, and from the start of the file, which costs far less. */
  suggestEscapes: call<RepairSuggestion[]>()('job', onDocument),
  /** In the whole file. Progress is the count so far. */
  countChanges: call<ChangeCount, ChangeCount>()('job', onTrial),
  /** The first place at or after `from`. */
  nextChange: call<Place | undefined>()('job', { ...onTrial, from: offsetSchema }),
  /** The first lines that would change; `more` if it stopped before the end of the file. */
  previewChanges: call<{ lines: ChangedLine[]; more: boolean }>()('job', onTrial),
  /** The first regions of the file, in order; `more` if the limit cut the list short. */
  listRegions: call<{ regions: Region[]; more: boolean }>()('job', {
    ...onDocument,
    limit: z.number().int().min(1).max(10_000),
  }),
  /** The likeliest encodings of a range, judged by itself. */
  detectRange: call<string[]>()('quick', {
    doc: onDocument.doc,
    byteEdits: z.array(byteEditSchema),
    range: rangeSchema,
  }),
  /** What an export would write for each character that its target lacks; undefined where it would refuse. */
  previewSubstitutes: call<(string | undefined)[]>()('quick', {
    write: writingSchema,
    format: formatSchema.optional(),
    codePoints: z.array(offsetSchema.max(0x10ffff)).max(0x110000),
  }),
  /** `tied` if the recipe holds offsets, and so fits only this file. */
  saveRecipe: call<{ tied: boolean }>()('job', { ...onDocument, place: placeSchema }),
  openRecipe: call<Recipe>()('job', { doc: onDocument.doc, place: placeSchema }),
};
