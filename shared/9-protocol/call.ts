import { z } from 'zod';
import { recipeSchema } from '../5-recipe/schema';

/** An open file. Under the keys `doc` and `docs` of a call, the main process swaps it for the file itself. */
export const docSchema = z.string().startsWith('doc:').max(64);
/** A path that the user chose. Under the keys `place` and `places`, the main process swaps it for the path. */
export const placeSchema = z.string().startsWith('place:').max(64);

export const onDocument = { doc: docSchema, recipe: recipeSchema };

/** A `quick` call reads a bounded amount and shares one worker; a `job` gets a worker of its own. */
export type CallKind = 'quick' | 'job';

export interface Call<Params, Result, Progress> {
  kind: CallKind;
  params: z.ZodType<Params>;
  /** Never set; it carries the types. */
  types?: { result: Result; progress: Progress };
}

export interface ByteProgress {
  done: number;
  total: number;
  /** The output is written, and these are its bytes being read back. */
  verifying?: boolean;
}

/** `call<Result, Progress>()(kind, { ...params })`: two calls, so that only the parameters' type is inferred. */
export function call<Result, Progress = ByteProgress>() {
  return <Shape extends z.ZodRawShape>(
    kind: CallKind,
    shape: Shape,
  ): Call<z.infer<z.ZodObject<Shape>>, Result, Progress> => ({
    kind,
    params: z.object(shape),
  });
}
