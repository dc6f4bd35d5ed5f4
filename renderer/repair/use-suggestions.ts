import type { ParamsOf } from '../../shared/9-protocol/engine';
import { type CallState, useCall } from '../client/use-call';
import { onTab, type Tab } from '../state/tabs';

const SAMPLED_WHOLE = 256 * 1024;

/** The samples of a large file can miss rare damage, so one is also taken where the scan first saw any. */
export function useSuggestions(tab: Tab): CallState<'suggestRepairs'> {
  const first: ParamsOf<'findings'> = { ...onTab(tab), offset: 0, direction: 'forward', types: ['mojibake'], limit: 1 };
  const found = useCall(
    'findings',
    tab.scan?.counts.mojibake && tab.document.size > SAMPLED_WHOLE ? first : undefined,
  ).value;
  return useCall('suggestRepairs', { ...onTab(tab), near: found?.map(({ offset }) => offset) ?? [] });
}
