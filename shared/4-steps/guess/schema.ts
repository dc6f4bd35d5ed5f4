import type { DataOf, Fields } from '../frame/fields';

/** Where a word stands, which tells whether a lost first letter was a capital. */
export const POSITIONS = ['inside', 'sentence', 'line', 'field'] as const;
export type Position = (typeof POSITIONS)[number];

/** In UTF-16 units. A longer run of letters is no word. */
export const LONGEST_WORD = 96;
/** The most distinct damaged words that are guessed in one file. */
export const MOST_GUESSES = 100_000;

export const guessSchema = (z: Fields) =>
  z.object({
    kind: z.literal('guess'),
    guesses: z
      .array(
        z.object({
          /** As it stands in the text, with its marks of loss. */
          word: z.string().min(1).max(LONGEST_WORD),
          reading: z
            .string()
            .max(2 * LONGEST_WORD)
            .regex(/^[^\r\n]*$/, 'a reading cannot hold a line end'),
          /** The positions in which the reading gets a capital. */
          capitalAt: z.array(z.enum(POSITIONS)).optional(),
          /** The word is left alone where its last `?` could end a question. */
          keepsQuestions: z.boolean().optional(),
          sure: z.boolean().optional(),
          reason: z.string().max(400).optional(),
        }),
      )
      .max(MOST_GUESSES),
  });

export type GuessStep = DataOf<typeof guessSchema>;
export type Guess = GuessStep['guesses'][number];
