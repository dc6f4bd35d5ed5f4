import type { ReactNode } from 'react';
import { startOfText } from '../../shared/1-text/printable';
import type { Hit } from '../../shared/7-analysis/search/hit';
import { MarkedText, withEllipses } from '../search/marked-text';

/** So that the place itself is in view in a narrow panel. */
const LONGEST_LEAD = 14;
const LONGEST_MATCH = 80;

export function InContext({ hit }: { hit: Hit }): ReactNode {
  const characters = Array.from(hit.lead);
  const lead = characters.length > LONGEST_LEAD ? `…${characters.slice(-LONGEST_LEAD).join('')}` : hit.lead;
  return (
    <div className="truncate grow">
      <MarkedText lead={lead} match={startOfText(hit.match, LONGEST_MATCH)} trail={withEllipses(hit).trail} />
    </div>
  );
}
