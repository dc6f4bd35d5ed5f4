import { z } from 'zod';
import { groupSchema, offsetSchema, stepSchema } from '../5-recipe/schema';
import type { OtherReading } from '../7-analysis/doubt/doubt';
import { FINDING_TYPE_NAMES, type FindingType } from '../7-analysis/findings/finding';
import type { Grouping } from '../7-analysis/findings/groups';
import type { Hit } from '../7-analysis/search/hit';
import { type ByteProgress, call, onDocument } from './call';

/** `step` is tried out after the recipe's own steps. `tidyings` change single characters that it leaves. */
export const trialParams = { step: stepSchema, tidyings: z.array(stepSchema).max(8).optional() };

/** What is reviewed: the changes that a step would make, or the findings of one type. */
const subjectSchema = z.union([z.object(trialParams), z.object({ type: z.enum(FINDING_TYPE_NAMES) })]);
export type Subject = z.infer<typeof subjectSchema>;

/** What stands behind the mark on a byte. */
export interface MarkedPlace extends Hit {
  /** A finding, and the message that it has in the list. */
  finding?: { type: FindingType; message: string };
  /** What its fix would make of `match`, or what a step has made of it. */
  after?: string;
  /** What a doubtful place may be instead. */
  readings?: OtherReading[];
  /** The index of the last step that changed it. With neither that nor a finding it is a byte edit, given in hex. */
  step?: number;
}

export const reviewCalls = {
  /** In the whole file. Progress has the counts so far. */
  countGroups: call<Grouping, Grouping & ByteProgress>()('job', { ...onDocument, subject: subjectSchema }),
  /** The first places of a group at or after `from`. */
  listGroup: call<Hit[]>()('job', {
    ...onDocument,
    subject: subjectSchema,
    group: groupSchema.partial({ after: true }),
    from: offsetSchema,
    limit: z.number().int().min(1).max(1000),
  }),
  describePlace: call<MarkedPlace | undefined>()('quick', { ...onDocument, offset: offsetSchema }),
};
