import './welcome.css';
import { BookOpen, ClipboardPaste, Combine, FileText, Folder, FolderOpen, Table2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import icon from '../../build/packaging/icon.svg';
import { printable } from '../../shared/1-text/printable';
import { shell } from '../client/bridge';
import { CommandButton } from '../commands/command-button';
import { openDocument } from '../state/documents';
import { showOpened } from '../state/opened';
import { reportError } from '../ui/toast';
import { SAMPLES, type Sample } from './samples';

const MOST_RECENT = 5;

function SampleCard({ name, title, symptom, description, bytes }: Sample): ReactNode {
  const open = (): void => void shell('openBytes', { name, bytes: bytes() }).then(openDocument).catch(reportError);
  return (
    <button type="button" className="sample" onClick={open}>
      <span className="sample-symptom" aria-hidden>
        {symptom}
      </span>
      <strong>{title}</strong>
      <span className="muted small">{description}</span>
    </button>
  );
}

function RecentFiles(): ReactNode {
  const [files, setFiles] = useState<{ name: string; path: string }[]>([]);
  const refresh = (): void => void shell('recentFiles').then(setFiles, reportError);
  useEffect(refresh, []);
  if (files.length === 0) return null;
  const open = (index: number): void =>
    void shell('openRecent', { index }).then(showOpened, reportError).finally(refresh);
  return (
    <section className="stack tight" aria-label="Recent files">
      <h2 className="caption">Recent</h2>
      {files.slice(0, MOST_RECENT).map(({ name, path }, index) => (
        <button key={path} type="button" className="recent row" onClick={() => open(index)}>
          <FileText />
          <bdi className="truncate">{printable(name)}</bdi>
          <bdi className="muted small truncate grow">{printable(path.slice(0, -name.length - 1))}</bdi>
        </button>
      ))}
    </section>
  );
}

export function Welcome(): ReactNode {
  return (
    <div className="welcome">
      <div className="welcome-column">
        <header className="row welcome-head">
          <img src={icon} alt="" width={72} height={72} />
          <div>
            <h1>Mojiscope</h1>
            <p className="muted">See a file’s bytes beside its text, learn what went wrong, and export a clean copy.</p>
          </div>
        </header>
        <section className="welcome-open" aria-label="Open">
          <div className="row wrap">
            <CommandButton withoutTooltip id="file.open" variant="primary" icon={<FolderOpen />}>
              Open a file…
            </CommandButton>
            <CommandButton withoutTooltip id="paste.open" icon={<ClipboardPaste />}>
              Paste garbled text
            </CommandButton>
          </div>
          <p className="muted">or drop files here, of any size. Opening a file never changes it.</p>
        </section>
        <section className="stack" aria-label="Samples">
          <h2 className="caption">Try a sample</h2>
          <div className="samples">
            {SAMPLES.map((sample) => (
              <SampleCard key={sample.name} {...sample} />
            ))}
          </div>
        </section>
        <RecentFiles />
        <section className="row wrap welcome-tools" aria-label="More tools">
          <CommandButton withoutTooltip id="batch.open" variant="quiet" icon={<Folder />}>
            Convert a folder
          </CommandButton>
          <CommandButton withoutTooltip id="merge.open" variant="quiet" icon={<Combine />}>
            Merge files
          </CommandButton>
          <CommandButton withoutTooltip id="characters.tables" variant="quiet" icon={<Table2 />}>
            Character tables
          </CommandButton>
          <CommandButton withoutTooltip id="help.guide" variant="quiet" icon={<BookOpen />}>
            Guide
          </CommandButton>
        </section>
      </div>
    </div>
  );
}
