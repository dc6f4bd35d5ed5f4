import { FolderOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import type { BatchDestination, BatchSettings } from '../../shared/9-protocol/batch';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import { shell } from '../client/bridge';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Checkbox, type Option, RadioGroup } from '../ui/fields';
import { reportError } from '../ui/toast';
import { DEFAULT_SETTINGS, SettingsFields } from './settings-fields';

export interface ConvertChoices {
  settings: BatchSettings;
  kind: BatchDestination['kind'];
  folder?: PlaceInfo;
  overwrite: boolean;
  backup: boolean;
}

const DEFAULT_CHOICES: ConvertChoices = { settings: DEFAULT_SETTINGS, kind: 'folder', overwrite: false, backup: true };

const DESTINATIONS: Option<ConvertChoices['kind']>[] = [
  { id: 'folder', label: 'Another folder' },
  { id: 'in-place', label: 'In place' },
];

export function destinationOf({ kind, folder, overwrite, backup }: ConvertChoices): BatchDestination {
  return kind === 'in-place' ? { kind, backup } : { kind, place: folder?.place ?? '', overwrite };
}

interface Props {
  count: number;
  largestSize: number;
  initial?: ConvertChoices;
  onDryRun(choices: ConvertChoices): void;
  onClose(): void;
}

export function ConvertDialog({ count, largestSize, initial = DEFAULT_CHOICES, onDryRun, onClose }: Props): ReactNode {
  const [choices, setChoices] = useState(initial);
  const { settings, kind, folder, overwrite, backup } = choices;
  const set = (changes: Partial<ConvertChoices>): void => setChoices((old) => ({ ...old, ...changes }));
  const chooseFolder = async (): Promise<PlaceInfo | undefined> => {
    const [chosen] =
      (await shell('choosePlaces', { title: 'Write the converted files to', what: 'folder' }).catch(reportError)) ?? [];
    if (chosen) set({ folder: chosen });
    return chosen;
  };
  const submit = async (): Promise<void> => {
    const target = kind === 'folder' ? (folder ?? (await chooseFolder())) : folder;
    if (kind === 'folder' && !target) return;
    onClose();
    onDryRun({ ...choices, folder: target });
  };
  const footer = (
    <>
      <span className="grow muted small">A dry run shows what would happen and writes nothing.</span>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit">
        Dry run
      </Button>
    </>
  );
  return (
    <Dialog title={`Convert ${counted(count, 'file')}`} onClose={onClose} onSubmit={submit} footer={footer}>
      <SettingsFields settings={settings} size={largestSize} onChange={(changed) => set({ settings: changed })} />
      <div className="stack files-destination">
        <RadioGroup
          label="Write to"
          segmented
          options={DESTINATIONS}
          value={kind}
          onChange={(id) => set({ kind: id })}
        />
        {kind === 'folder' ? (
          <>
            <div className="row">
              <Button icon={<FolderOpen />} onPress={chooseFolder}>
                Choose folder…
              </Button>
              <bdi className={folder ? 'truncate' : 'truncate muted'}>
                {folder ? printable(folder.path) : 'Names and subfolders are kept.'}
              </bdi>
            </div>
            <Checkbox isSelected={overwrite} onChange={(on) => set({ overwrite: on })}>
              Replace files that are already there
            </Checkbox>
          </>
        ) : (
          <>
            <p className="muted">Binaries, close calls and files that are already right are left as they are.</p>
            <Checkbox isSelected={backup} onChange={(on) => set({ backup: on })}>
              Keep each original as a .bak file
            </Checkbox>
          </>
        )}
      </div>
    </Dialog>
  );
}
