import { z } from 'zod';
import { rangeSchema } from '../5-recipe/schema';
import { call, onDocument, placeSchema } from './call';

/** Without a range, the whole document. */
const onRange = { ...onDocument, range: rangeSchema.optional() };

export const base64Calls = {
  /** What kind of Base64 the text is, in words, if it looks like any. */
  recogniseBase64: call<string | undefined>()('quick', onRange),
  /** Both give the number of bytes written. */
  decodeBase64: call<number>()('job', { ...onRange, place: placeSchema }),
  encodeBase64: call<number>()('job', {
    ...onRange,
    place: placeSchema,
    style: z.object({ url: z.boolean(), pad: z.boolean(), wrap: z.number().int().nonnegative() }),
  }),
};
