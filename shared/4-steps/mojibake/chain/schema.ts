import type { DataOf, Fields } from '../../frame/fields';
import { DAMAGES, type Damage } from './damage';
import { DEEPEST, MOST_CHAINS, MOST_TELLTALES } from './limits';

/** One mistake: text was written in one encoding and its bytes were read in another, and perhaps damaged further. */
const hopSchema = (z: Fields) =>
  z.object({
    writtenAs: z.encodingName,
    readAs: z.encodingName,
    damage: z.enum(Object.keys(DAMAGES) as Damage[]).optional(),
  });

/** The mistakes in the order in which they happened. */
export const chainSchema = (z: Fields) => z.array(hopSchema(z)).min(1).max(DEEPEST);

export const mojibakeSchema = (z: Fields) =>
  z.object({
    kind: z.literal('mojibake'),
    /**
     * The chains seen in this file. `evidence` is how strongly the file as a whole speaks for each. Its
     * `telltales` are the characters that it has shown to be garbled wherever they stand.
     */
    chains: z
      .array(
        z.object({ hops: chainSchema(z), evidence: z.number(), telltales: z.string().max(MOST_TELLTALES).optional() }),
      )
      .max(MOST_CHAINS),
    /** Also repairs runs that prove a chain by themselves, because a plan is made from samples. */
    others: z.boolean(),
    /** Lines were wrapped inside garbled characters, so a byte that is missing at the end of one is not guessed. */
    wrapped: z.boolean().optional(),
    /**
     * A large file is full of odd words. With `words`, a line is searched only if one of them may be garbled by itself.
     * With `noise` they are too many for that too, and being odd says nothing.
     */
    crowding: z.enum(['words', 'noise']).optional(),
  });

export type Hop = DataOf<typeof hopSchema>;
export type MojibakeStep = DataOf<typeof mojibakeSchema>;

export function encodingsOfChain(hops: readonly Hop[]): string[] {
  return hops.flatMap(({ writtenAs, readAs }) => [writtenAs, readAs]);
}
