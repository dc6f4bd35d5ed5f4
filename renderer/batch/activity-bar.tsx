import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { Button } from '../ui/button';
import { formatCount } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { type FileList, type FileListState, needsSurvey } from './file-list';

interface WorkProps {
  text: string;
  label: string;
  done?: number;
  total?: number;
  onStop(): void;
}

export function WorkBar({ text, label, done, total, onStop }: WorkProps): ReactNode {
  return (
    <div className="files-activity row">
      <span className="numeric">{text}</span>
      <div className="grow">
        <Progress label={label} done={done} total={total} />
      </div>
      <Button onPress={onStop}>Stop</Button>
    </div>
  );
}

/** Shows the list's work, or why it has stopped. When there is neither, it shows its children. */
export function ActivityBar({
  list,
  state,
  children,
}: {
  list: FileList;
  state: FileListState;
  children: ReactNode;
}): ReactNode {
  const { activity, paused, failure, rows } = state;
  if (activity) {
    const { label, done, total } = activity;
    const text = total > 0 ? `${label}: ${formatCount(Math.floor(done))} of ${counted(total, 'file')}` : `${label}…`;
    return <WorkBar {...activity} text={text} onStop={() => list.stop()} />;
  }
  const unread = paused ? rows.filter(needsSurvey).length : 0;
  if (failure === undefined && unread === 0) return children;
  return (
    <Notice
      bar
      tone={failure ? 'danger' : 'info'}
      actions={rows.length > 0 && <Button onPress={() => list.resume()}>Continue</Button>}
    >
      {failure ?? `Stopped, with ${counted(unread, 'file')} not read.`}
    </Notice>
  );
}
