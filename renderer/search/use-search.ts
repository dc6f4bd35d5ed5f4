import { useEffect, useRef } from 'react';
import type { Failure } from '../../shared/1-text/errors';
import type { Pattern } from '../../shared/5-recipe/recipe';
import type { SearchResult } from '../../shared/9-protocol/search';
import { useCall } from '../client/use-call';
import { reveal, setHighlights } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';

const TYPING_PAUSE_MS = 150;

export interface Search {
  /** As far as the search has come. */
  result?: SearchResult;
  running: boolean;
  failure?: Failure;
}

/** Searches the whole file, marks the hits in the panes, and shows the nearest hit of a new pattern. */
export function useSearch(tab: Tab, pattern: Pattern | undefined): Search {
  const { id } = tab;
  const { value, progress, loading, failure } = useCall('searchFile', pattern && { ...onTab(tab), pattern }, {
    delay: TYPING_PAUSE_MS,
  });
  const result = value ?? progress;
  const hits = result?.hits;

  useEffect(() => {
    setHighlights(id, hits ?? []);
    return () => setHighlights(id, []);
  }, [id, hits]);

  const patternKey = JSON.stringify(pattern);
  const shownFor = useRef(patternKey);
  const allListed = value !== undefined && value.count === value.hits.length;
  const nearest = hits?.find(({ start }) => start >= tab.selection.start) ?? (allListed ? hits?.at(0) : undefined);
  useEffect(() => {
    if (!nearest || shownFor.current === patternKey) return;
    shownFor.current = patternKey;
    reveal(id, nearest);
  }, [id, nearest, patternKey]);

  return { result, running: loading, failure };
}
