import './app.css';
import type { ReactNode } from 'react';
import { useTabs } from '../state/tabs';
import { TabStrip } from '../tabs/tab-strip';
import { DialogHost } from '../ui/dialog';
import { Toasts } from '../ui/toast';
import { Welcome } from '../welcome/welcome';
import { Workspace } from '../workspace/workspace';
import { DropTarget } from './drop-target';
import { ErrorBoundary } from './error-boundary';
import { useStarted } from './start';
import { UnpackingBars } from './unpacking-bars';

function Content(): ReactNode {
  const { tabs, activeId } = useTabs();
  const started = useStarted();
  if (tabs.length === 0) return started && <Welcome />;
  return tabs.map(
    (tab) =>
      (tab.kind === 'view' || tab.id === activeId) && (
        <div key={tab.id} className="app-page" hidden={tab.id !== activeId}>
          <ErrorBoundary>{tab.kind === 'view' ? tab.content : <Workspace tab={tab} />}</ErrorBoundary>
        </div>
      ),
  );
}

export function App(): ReactNode {
  return (
    <div className="app">
      <TabStrip />
      <main className="app-page">
        <Content />
      </main>
      <DialogHost />
      <Toasts>
        <UnpackingBars />
      </Toasts>
      <DropTarget />
    </div>
  );
}
