import './file-text.css';
import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { markOf } from '../../shared/7-analysis/findings/marks';

interface Props {
  children: string;
  tone?: 'before' | 'after';
  /** The finding that it is, whose colour it takes. */
  type?: FindingType;
}

/** A piece of a file in a sentence or list. Controls are spelled out, and its direction cannot leak. */
export function FileText({ children, tone, type }: Props): ReactNode {
  return (
    <bdi className={type ? `file-text mark-${markOf(type)}` : 'file-text'} data-tone={tone}>
      {printable(children)}
    </bdi>
  );
}
