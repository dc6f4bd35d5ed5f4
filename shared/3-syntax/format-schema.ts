import { z } from 'zod';
import type { Format } from './format';

const sign = z.string().regex(/^[^\r\n]$/);

export const formatSchema: z.ZodType<Format, Format> = z.discriminatedUnion('name', [
  z
    .object({
      name: z.literal('csv'),
      separator: sign,
      quote: sign,
      padded: z.boolean().optional(),
      nelEndsRow: z.boolean().optional(),
      firstRow: z.number().int().positive(),
      header: z.boolean(),
    })
    .refine(({ separator, quote }) => separator !== quote, 'the separator cannot be the quote'),
  z.object({ name: z.literal('sql'), dialect: z.enum(['mysql', 'standard']) }),
  z.object({ name: z.literal('vcard'), early: z.boolean().optional() }),
  z.object({ name: z.enum(['json', 'xml', 'html', 'properties', 'mail']) }),
]);
