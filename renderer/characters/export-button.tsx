import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { VERIFIED } from '../../shared/6-pipeline/verify/policy';
import { shell } from '../client/bridge';
import { Button } from '../ui/button';
import { reportError, toast } from '../ui/toast';

interface Props {
  /** The file name to propose. */
  name: string;
  isDisabled?: boolean;
  /** Gives the number of rows written. */
  write(place: string): Promise<number>;
}

export function ExportButton({ name, isDisabled, write }: Props): ReactNode {
  const save = async (): Promise<void> => {
    const target = await shell('chooseSavePlace', { title: 'Export as CSV', name });
    if (target)
      toast(`Wrote ${counted(await write(target.place), 'row')} to ${printable(target.name)}. ${VERIFIED}`, {
        tone: 'success',
      });
  };
  return (
    <Button icon={<Download />} isDisabled={isDisabled} onPress={() => save().catch(reportError)}>
      Export CSV…
    </Button>
  );
}
