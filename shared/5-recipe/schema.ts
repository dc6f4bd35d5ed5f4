import { z } from 'zod';
import { formatSchema } from '../3-syntax/format-schema';
import { fields } from '../4-steps/frame/fields';
import { groupSchema as groupSchemaOf, MAX_GROUPS } from '../4-steps/frame/group';
import { MAX_EDIT_LENGTH, MAX_STEPS } from '../4-steps/frame/limits';
import { STEP_KINDS, type Step } from '../4-steps/kinds';
import { patternSchema as patternSchemaOf } from '../4-steps/replace/pattern';
import { RECIPE_VERSION } from './version';

export const { offset: offsetSchema, encodingName: encodingNameSchema, range: rangeSchema } = fields;
export const groupSchema = groupSchemaOf(fields);
export const patternSchema = patternSchemaOf(fields);

/** One of the sets that the lines and fields of a file are in. */
export const mixedSetSchema = z.object({
  encoding: encodingNameSchema,
  /** What its text is expected to be in. Without them, the languages that the set is made for. */
  languages: z.array(z.string().max(16)).max(16).optional(),
  /** Bits against it for each line, because few lines are in it. */
  fee: z.number().min(0).max(64).optional(),
  /** Reads the parts that are found to be in `encoding` in this one instead. */
  readAs: encodingNameSchema.optional(),
});

export const readingSchema = z.object({
  encoding: encodingNameSchema,
  /** All the sets that lines and fields are in, of which `encoding` is the main one. A name means it and UTF-8. */
  mixedWith: encodingNameSchema.or(z.array(mixedSetSchema).min(2).max(32)).optional(),
  /** Stretches in another encoding; sorted, and they do not overlap. */
  regions: z.array(rangeSchema.safeExtend({ encoding: encodingNameSchema })),
  /** Breaks fixed-length records of this many bytes into lines. */
  recordLength: z.number().int().positive().optional(),
});

/** Replaces a range of the file's own bytes. */
export const byteEditSchema = rangeSchema.safeExtend({
  hex: z
    .string()
    .max(2 * MAX_EDIT_LENGTH)
    .regex(/^[0-9a-f]*$/i)
    .refine((hex) => hex.length % 2 === 0, 'bytes take two hex digits each'),
});

/** Of the recipe's table, counted from 1. */
const columnsSchema = z.array(z.number().int().positive()).min(1).max(16_384);

const actionSchemas = Object.values(STEP_KINDS).map((kind) => kind.schema(fields));
const scopeSchema = z.object({
  enabled: z.boolean(),
  only: z.array(rangeSchema).optional(),
  except: z.array(rangeSchema).optional(),
  inColumns: columnsSchema.optional(),
  onlyGroups: z.array(groupSchema).max(MAX_GROUPS).optional(),
  exceptGroups: z.array(groupSchema).max(MAX_GROUPS).optional(),
});

// Zod can infer a union only from a list that is spelled out.
export const stepSchema = z
  .discriminatedUnion('kind', actionSchemas as unknown as [z.ZodObject])
  .and(scopeSchema) as z.ZodType as z.ZodType<Step, Step>;

export const writingSchema = z.object({
  encoding: encodingNameSchema,
  bom: z.boolean(),
  eol: fields.eol.or(z.literal('keep')),
  onInvalid: z.enum(['fail', 'replace', 'escape', 'drop', 'keep']),
  onUnmappable: z.enum(['fail', 'replace', 'translit', 'escape', 'drop']),
  /** What to write for single characters that the target lacks; goes before `onUnmappable`. */
  substitutes: z.record(z.string().max(2), z.string().max(64)),
  normalize: z.enum(['none', 'NFC', 'NFD', 'NFKC']),
  /** Rewrites a declaration such as `<meta charset>` to name the new encoding. */
  updateDeclaration: z.boolean(),
  /** Also those of dumps, source code and a mail's parts, XML's missing one, and PHP's string lengths. */
  everyDeclaration: z.boolean().optional(),
  /** The target was named by a narrower standard, such as `gb2312`: what only its superset has is reported. */
  narrow: z.boolean().optional(),
  /** Normalisation and stand-ins keep to these columns. */
  inColumns: columnsSchema.optional(),
});

export const recipeSchema = z.object({
  version: z.literal(RECIPE_VERSION),
  /** The file that the recipe's offsets belong to. Saved recipes have it if they hold any offset. */
  source: z.object({ size: offsetSchema, sha256: z.string().length(64) }).optional(),
  /** Sorted, not overlapping, in offsets of the file. Every other offset counts in the bytes as edited. */
  byteEdits: z.array(byteEditSchema),
  read: readingSchema,
  /** The structure that every change keeps, but for the user's own. Without it, the file is plain text. */
  format: formatSchema.optional(),
  steps: z.array(stepSchema).max(MAX_STEPS),
  write: writingSchema,
});
