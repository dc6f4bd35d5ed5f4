import './marked-text.css';
import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { CONTEXT_UNITS, type Hit } from '../../shared/7-analysis/search/hit';

/** Context that takes all its room was cut. */
export function withEllipses({ lead, trail }: Hit): Pick<Hit, 'lead' | 'trail'> {
  const mark = (context: string): string => (context.length >= CONTEXT_UNITS ? '…' : '');
  return { lead: mark(lead) + lead, trail: trail + mark(trail) };
}

interface Props {
  lead: string;
  match: string;
  trail: string;
  tone?: 'before' | 'after';
}

/** A piece of a line with a part marked. It is one run of text, so that Arabic and Hebrew keep their order. */
export function MarkedText({ lead, match, trail, tone }: Props): ReactNode {
  return (
    <bdi className="file-text">
      {printable(lead)}
      <mark className="marked-text" data-tone={tone}>
        {printable(match)}
      </mark>
      {printable(trail)}
    </bdi>
  );
}
