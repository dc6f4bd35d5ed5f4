import './tab-strip.css';
import { ClipboardPaste, FileText, Plus, Search, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import { CommandButton } from '../commands/command-button';
import { isPasted } from '../paste/clipboard';
import { closeTab } from '../state/documents';
import { hasUnexportedFixes } from '../state/recipes';
import { activateTab, type Tab, useTabs, type ViewTab } from '../state/tabs';
import { reportError } from '../ui/toast';
import { TabMenu } from './tab-menu';

/** Made once, because the strip is drawn again at every move of the cursor. */
const BUTTONS = (
  <>
    <CommandButton id="file.open" icon={<Plus />} />
    <span className="grow" />
    <CommandButton id="palette.show" icon={<Search />} variant="quiet" small>
      <span className="toolbar-label">Commands</span>
    </CommandButton>
  </>
);

function titleOf(tab: Tab | ViewTab): string {
  return printable(tab.kind === 'view' ? tab.title : tab.document.name);
}

function TabHandle({ tab, isActive }: { tab: Tab | ViewTab; isActive: boolean }): ReactNode {
  const element = useRef<HTMLLIElement>(null);
  const [menuAt, setMenuAt] = useState<{ x: number; y: number }>();
  useEffect(() => {
    const handle = element.current;
    if (!isActive || !handle?.parentElement) return;
    // The strip narrows with the window, and a tab widens when it gets its dot.
    const observer = new ResizeObserver(() => handle.scrollIntoView({ inline: 'nearest' }));
    for (const watched of [handle.parentElement, ...handle.parentElement.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, [isActive]);
  const close = (): void => void closeTab(tab.id).catch(reportError);
  return (
    <li
      ref={element}
      className="tab-handle"
      data-active={isActive}
      onContextMenu={(event) => {
        event.preventDefault();
        setMenuAt({ x: event.clientX, y: event.clientY });
      }}
    >
      <button
        type="button"
        className="tab-title row"
        aria-current={isActive && 'page'}
        title={tab.kind === 'document' ? printable(tab.document.path ?? tab.document.name) : undefined}
        onClick={() => activateTab(tab.id)}
        onAuxClick={(event) => event.button === 1 && close()}
      >
        {tab.kind === 'view' ? tab.icon : isPasted(tab) ? <ClipboardPaste /> : <FileText />}
        <bdi className="truncate">{titleOf(tab)}</bdi>
        {tab.kind === 'document' && hasUnexportedFixes(tab) && (
          <span className="tab-dot" role="img" aria-label="has fixes that are not exported" />
        )}
      </button>
      <button type="button" className="tab-close" aria-label={`Close ${titleOf(tab)}`} onClick={close}>
        <X />
      </button>
      {menuAt && <TabMenu tab={tab} {...menuAt} onClose={() => setMenuAt(undefined)} />}
    </li>
  );
}

export function TabStrip(): ReactNode {
  const { tabs, activeId } = useTabs();
  const active = tabs.find((tab) => tab.id === activeId);
  const windowTitle = active ? `${titleOf(active)} – Mojiscope` : 'Mojiscope';
  useEffect(() => {
    document.title = windowTitle;
  }, [windowTitle]);
  if (tabs.length === 0) return null;
  return (
    <nav className="tab-strip" aria-label="Open tabs">
      <ul onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}>
        {tabs.map((tab) => (
          <TabHandle key={tab.id} tab={tab} isActive={tab === active} />
        ))}
      </ul>
      {BUTTONS}
    </nav>
  );
}
