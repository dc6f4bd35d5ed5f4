import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { codePointLabel } from '../../shared/1-text/notation';
import { startOfText } from '../../shared/1-text/printable';
import type { FindingType } from '../../shared/7-analysis/findings/finding';
import { FileText } from '../ui/file-text';

const LONGEST_SHOWN = 80;
const LINE_ENDS: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR', ' ': 'a space', '': 'nothing' };

/** Text that would show as a gap is named. */
function Side({ text, ...looks }: { text: string; tone: 'before' | 'after'; type?: FindingType }): ReactNode {
  const name = Object.hasOwn(LINE_ENDS, text)
    ? LINE_ENDS[text]
    : /^[\p{Z}\p{Cf}]$/u.test(text) && codePointLabel(text.codePointAt(0) ?? 0);
  return <span className="truncate">{name || <FileText {...looks}>{startOfText(text, LONGEST_SHOWN)}</FileText>}</span>;
}

/** `Ã© → é` */
export function GroupName({ before, after, type }: { before: string; after?: string; type?: FindingType }): ReactNode {
  return (
    <span className="row group-name">
      <Side text={before} tone="before" type={type} />
      {after !== undefined && (
        <>
          <ArrowRight role="img" aria-label="becomes" aria-hidden={false} />
          <Side text={after} tone="after" />
        </>
      )}
    </span>
  );
}
