import './file-text.css';
import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';

/** A piece of a file in a sentence or list. Controls are spelled out, and its direction cannot leak. */
export function FileText({ children, tone }: { children: string; tone?: 'before' | 'after' }): ReactNode {
  return (
    <bdi className="file-text" data-tone={tone}>
      {printable(children)}
    </bdi>
  );
}
