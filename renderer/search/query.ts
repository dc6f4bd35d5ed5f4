import { create } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { assertPattern } from '../../shared/4-steps/replace/pattern';
import type { Pattern } from '../../shared/5-recipe/recipe';

/** What the find bar holds. It is the same for every tab. */
export interface Query extends Required<Pattern> {
  replacement: string;
  open: boolean;
  replacing: boolean;
  /** The user stopped the search; changing the pattern or pressing Enter starts it again. */
  stopped: boolean;
  /** Counts the requests to put the focus in the field. */
  summons: number;
  /** Cancels a search for the next hit that is still running. */
  seeking?: AbortController;
}

export const useQuery = create<Query>(() => ({
  source: '',
  mode: 'text',
  ignoreCase: true,
  wholeWord: false,
  replacement: '',
  open: false,
  replacing: false,
  stopped: false,
  summons: 0,
}));

export function openFind(replacing: boolean): void {
  useQuery.setState((query) => ({
    open: true,
    replacing: replacing || (query.open && query.replacing),
    summons: query.summons + 1,
  }));
}

export function changePattern(changes: Partial<Pattern>): void {
  useQuery.getState().seeking?.abort();
  useQuery.setState({ ...changes, stopped: false });
}

export function stopSearching(): void {
  useQuery.getState().seeking?.abort();
  useQuery.setState({ stopped: true });
}

/** Neither is set while the field is empty. */
export function patternOf({ source, mode, ignoreCase, wholeWord }: Query): { pattern?: Pattern; problem?: string } {
  if (source === '') return {};
  const pattern = mode === 'hex' ? { source, mode, ignoreCase: false } : { source, mode, ignoreCase, wholeWord };
  try {
    assertPattern(pattern);
    return { pattern };
  } catch (error) {
    return { problem: toFailure(error).message };
  }
}
