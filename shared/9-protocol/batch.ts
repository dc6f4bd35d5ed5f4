import { z } from 'zod';
import { encodingNameSchema, writingSchema } from '../5-recipe/schema';
import type { FileOutcome, MergeOutcome } from '../8-planning/batch/outcome';
import type { FileSurvey } from '../8-planning/batch/survey';
import { call, placeSchema } from './call';

export const MAX_LISTED_FILES = 200_000;
/** The most files to name in one call that answers for as many as it gets through in a moment. */
export const SLICE_LENGTH = 200;
const MAX_REPORT_LENGTH = 256 * 1024 * 1024;

const pathSchema = z.string().max(32_768);

const fileSchema = z.object({
  place: placeSchema,
  /** The file's path from the place, if that is a folder; else empty. */
  inside: pathSchema,
  /** Its path in an output folder. */
  name: pathSchema,
  /** The encoding that the user chose for it. */
  from: encodingNameSchema.optional(),
  /** From its survey. A file that has changed since is not converted, because the user has not seen it. */
  stamp: z.string().max(128).optional(),
});

const settingsSchema = z.object({ write: writingSchema, repair: z.boolean(), verify: z.boolean().optional() });

const destinationSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('folder'), place: placeSchema, overwrite: z.boolean() }),
  z.object({ kind: z.literal('in-place'), backup: z.boolean() }),
]);

export type BatchFile = z.infer<typeof fileSchema>;
export type BatchSettings = z.infer<typeof settingsSchema>;
export type BatchDestination = z.infer<typeof destinationSchema>;

export interface FoundFile {
  /** The index of its place. */
  root: number;
  inside: string;
  name: string;
  /** Set on a folder that cannot be listed. */
  error?: string;
}

export interface Surveyed {
  survey?: FileSurvey;
  stamp?: string;
  error?: string;
}

const slice = z.array(fileSchema).max(SLICE_LENGTH);

export const batchCalls = {
  /** The chosen files, and those in the chosen folders. */
  findFiles: call<FoundFile[]>()('job', { places: z.array(placeSchema).max(MAX_LISTED_FILES) }),
  /** Answers for the first few files, at least one unless cancelled; call again for the rest. */
  surveyFiles: call<Surveyed[]>()('job', { files: slice }),
  /** Answers likewise, and when cancelled still tells what it has done. A close call is left for the user. */
  convertFiles: call<FileOutcome[]>()('job', {
    files: slice,
    settings: settingsSchema,
    destination: destinationSchema,
    dryRun: z.boolean(),
  }),
  /** Without a place to write to, it is a dry run. */
  mergeFiles: call<MergeOutcome>()('job', {
    files: z.array(fileSchema).min(1).max(MAX_LISTED_FILES),
    settings: settingsSchema,
    headerOnce: z.boolean(),
    /** Makes each file a column, with this between the cells. */
    sideBySide: z.enum([',', ';', '\t', '|']).optional(),
    place: placeSchema.optional(),
  }),
  saveReport: call<void>()('job', { place: placeSchema, text: z.string().max(MAX_REPORT_LENGTH) }),
};
