import './notice.css';
import { CircleAlert, CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';

export type Tone = 'info' | 'success' | 'warning' | 'danger' | 'lost';

const TONE_ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert, lost: CircleX };

/** Each tone has a shape of its own, so that colour is never the only signal. */
export function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return <Icon className={`tone-icon tone-${tone}`} />;
}

interface NoticeProps {
  tone?: Tone;
  /** A strip across the window instead of a box. */
  bar?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', bar, actions, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice tone-${tone} ${bar ? 'notice-bar' : ''}`}>
      <ToneIcon tone={tone} />
      <div className="notice-text" role={tone === 'danger' || tone === 'lost' ? 'alert' : 'status'}>
        {children}
      </div>
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={tone ? `badge tone-${tone}` : 'badge'}>{children}</span>;
}

interface EmptyProps {
  icon?: ReactNode;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon, title, actions, children }: EmptyProps): ReactNode {
  return (
    <div className="empty-state">
      {icon}
      <h2>{title}</h2>
      {children && <p className="muted">{children}</p>}
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}

/** Without a total it shows only that work is going on. */
export function Progress({ label, done = 0, total }: { label: string; done?: number; total?: number }): ReactNode {
  return (
    <ProgressBar className="progress" aria-label={label} value={done} maxValue={total || 1} isIndeterminate={!total}>
      {({ percentage }) => <div className="progress-fill" style={{ width: `${percentage ?? 30}%` }} />}
    </ProgressBar>
  );
}
