import './toast.css';
import { X } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { isCancelled } from '../client/bridge';
import { useTabs } from '../state/tabs';
import { Button } from './button';
import { Notice, type Tone } from './notice';
import { useSize } from './use-size';

interface Options {
  tone?: Tone;
  action?: { label: string; run(): void };
  /** It is not about the tab in front, so it is shown whichever tab that is. */
  forWindow?: boolean;
}

interface Toast extends Options {
  message: string;
  tabId?: string;
}

const MOST_SHOWN = 3;
const SHOWN_FOR = 5000;

const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

function dismiss(shown: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== shown) }));
}

useTabs.subscribe(({ tabs }) => {
  for (const shown of useToasts.getState().toasts) {
    if (shown.tabId !== undefined && !tabs.some(({ id }) => id === shown.tabId)) dismiss(shown);
  }
});

/** A short message at the foot of the tab in front. Warnings and errors stay until they are dismissed. */
export function toast(message: string, { tone = 'info', action, forWindow }: Options = {}): void {
  const shown = { message, tone, action, tabId: forWindow ? undefined : useTabs.getState().activeId };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== message), shown],
  }));
  if (tone === 'info' || tone === 'success') setTimeout(() => dismiss(shown), action ? 2 * SHOWN_FOR : SHOWN_FOR);
}

/** Tells the user of a failure, unless they cancelled. */
export function reportError(error: unknown): undefined {
  if (!isCancelled(error)) toast(toFailure(error).message, { tone: 'danger' });
}

/** Tells of a failure that has no tab, such as that of opening a file. */
export function reportForWindow(error: unknown): undefined {
  toast(toFailure(error).message, { tone: 'danger', forWindow: true });
}

/** `children` are messages that last as long as some work does. */
export function Toasts({ children }: { children?: ReactNode }): ReactNode {
  const activeId = useTabs((state) => state.activeId);
  const own = useToasts().toasts.filter(({ tabId }) => tabId === undefined || tabId === activeId);
  const element = useRef<HTMLElement>(null);
  const { height } = useSize(element);
  useLayoutEffect(() => document.body.style.setProperty('--toasts-height', `${height}px`), [height]);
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
    <section ref={element} className="toasts" aria-label="Messages" aria-live="polite" data-react-aria-top-layer>
      {children}
      {own.slice(-MOST_SHOWN).map((shown) => (
        <Notice bar key={shown.message} tone={shown.tone} actions={actions(shown)}>
          {shown.message}
        </Notice>
      ))}
    </section>
  );
}
