import './toast.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { isCancelled } from '../client/bridge';
import { Button } from './button';
import { Notice, type Tone } from './notice';

interface Options {
  tone?: Tone;
  action?: { label: string; run(): void };
}

interface Toast extends Options {
  message: string;
}

const MOST_SHOWN = 4;
const SHOWN_FOR = 5000;

const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

function dismiss(shown: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== shown) }));
}

/** A short message at the foot of the window. Warnings and errors stay until they are dismissed. */
export function toast(message: string, { tone = 'info', action }: Options = {}): void {
  const shown = { message, tone, action };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== message), shown].slice(-MOST_SHOWN),
  }));
  if (tone === 'info' || tone === 'success') setTimeout(() => dismiss(shown), action ? 2 * SHOWN_FOR : SHOWN_FOR);
}

/** Tells the user of a failure, unless they cancelled. */
export function reportError(error: unknown): undefined {
  if (!isCancelled(error)) toast(toFailure(error).message, { tone: 'danger' });
}

export function Toasts(): ReactNode {
  const actions = (shown: Toast): ReactNode => (
    <>
      {shown.action && (
        <Button
          small
          onPress={() => {
            dismiss(shown);
            shown.action?.run();
          }}
        >
          {shown.action.label}
        </Button>
      )}
      <Button
        variant="quiet"
        className="button-icon"
        aria-label="Dismiss"
        icon={<X />}
        onPress={() => dismiss(shown)}
      />
    </>
  );
  return (
    // The data attribute keeps the messages within reach while a dialog is open.
    <section className="toasts" aria-label="Messages" aria-live="polite" data-react-aria-top-layer>
      {useToasts().toasts.map((shown) => (
        <Notice key={shown.message} tone={shown.tone} actions={actions(shown)}>
          {shown.message}
        </Notice>
      ))}
    </section>
  );
}
