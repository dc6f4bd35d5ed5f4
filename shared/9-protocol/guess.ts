import { z } from 'zod';
import type { Proposals } from '../7-analysis/guess/proposal';
import { call, onDocument, placeSchema } from './call';

export const guessCalls = {
  /** A reading for each distinct damaged word of the whole file. `places` are word lists and intact copies. */
  proposeGuesses: call<Proposals>()('job', { ...onDocument, places: z.array(placeSchema).max(64) }),
};
