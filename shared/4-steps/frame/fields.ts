// What schemas are built from. A step is handed these, so that code which merely runs one does not load zod.
import { z } from 'zod';

const offset = z.number().int().nonnegative();

export const fields = {
  array: z.array,
  boolean: z.boolean,
  enum: z.enum,
  literal: z.literal,
  number: z.number,
  object: z.object,
  record: z.record,
  string: z.string,
  offset,
  range: z
    .object({ start: offset, end: offset })
    .refine(({ start, end }) => start <= end, 'a range cannot end before it starts'),
  encodingName: z.string().min(1).max(64),
  eol: z.enum(['lf', 'crlf', 'cr']),
};

export type Fields = typeof fields;

/** The data that a schema accepts. */
export type DataOf<Schema extends (fields: Fields) => z.ZodType> = z.infer<ReturnType<Schema>>;
