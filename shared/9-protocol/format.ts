import { z } from 'zod';
import { FORMAT_CHOICES, type Format } from '../3-syntax/format';
import { byteEditSchema, readingSchema } from '../5-recipe/schema';
import type { StructureSurvey } from '../7-analysis/findings/structure-survey';
import { call, docSchema, onDocument } from './call';

export const formatCalls = {
  /** From the start of the file. With a `choice`, it finds only the details, such as a table's separator. */
  recogniseFormat: call<{ format?: Format }>()('quick', {
    doc: docSchema,
    byteEdits: z.array(byteEditSchema),
    read: readingSchema,
    choice: z.enum(FORMAT_CHOICES).optional(),
    separator: z
      .string()
      .regex(/^[^"\r\n]$/)
      .optional(),
  }),
  /** Lexes the whole file. After it, rows have their numbers at any offset. */
  checkStructure: call<Pick<StructureSurvey, 'malformed'>>()('job', onDocument),
};
