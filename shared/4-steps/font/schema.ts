import { FONT_NAMES } from '../../2-codecs/fonts/font';
import type { DataOf, Fields } from '../frame/fields';

export const fontSchema = (z: Fields) =>
  z.object({
    kind: z.literal('font'),
    font: z.enum(FONT_NAMES),
    columns: z
      .object({
        /** Counted from 1. */
        numbers: z.array(z.number().int().positive()).min(1).max(16_384),
        separator: z.string().regex(/^[^"\r\n]$/),
        /** The first row stays as it is. */
        header: z.boolean(),
      })
      .optional(),
  });

export type FontStep = DataOf<typeof fontSchema>;
