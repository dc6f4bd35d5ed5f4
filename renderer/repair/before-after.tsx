import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Sample } from '../../shared/7-analysis/suggestions/suggestion';
import { MarkedText } from '../search/marked-text';

/** So that the change itself is in view in a narrow panel. */
const LONGEST_LEAD = 12;

function commonLength(first: readonly string[], second: readonly string[]): number {
  const differing = first.findIndex((character, index) => character !== second[index]);
  return differing < 0 ? first.length : differing;
}

/** Two lines, one above the other, with what differs marked. */
export function BeforeAfter(sample: Sample): ReactNode {
  const [before, after] = [Array.from(sample.before), Array.from(sample.after)];
  const start = commonLength(before, after);
  const end = commonLength(before.slice(start).reverse(), after.slice(start).reverse());
  const lead = (
    start > LONGEST_LEAD + 1 ? ['…', ...before.slice(start - LONGEST_LEAD, start)] : before.slice(0, start)
  ).join('');
  const trail = before.slice(before.length - end).join('');
  const changed = (characters: string[]): string => characters.slice(start, characters.length - end).join('');
  return (
    <div className="before-after">
      <span className="truncate">
        <MarkedText lead={lead} match={changed(before)} trail={trail} tone="before" />
      </span>
      <CornerDownRight role="img" aria-label="becomes" aria-hidden={false} />
      <span className="truncate">
        <MarkedText lead={lead} match={changed(after)} trail={trail} tone="after" />
      </span>
    </div>
  );
}
