import { type ReactNode, useEffect, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import type { Unpacking } from '../../shared/9-protocol/bridge';
import { bridge, shell } from '../client/bridge';
import { Button } from '../ui/button';
import { formatSize } from '../ui/format';
import { Notice } from '../ui/notice';
import { reportForWindow } from '../ui/toast';

/** A message for each .gz file that takes a while to open, for as long as it does. */
export function UnpackingBars(): ReactNode {
  const [unpackings, setUnpackings] = useState<Unpacking[]>([]);
  useEffect(() => bridge.onEvent((event) => event.type === 'unpacking' && setUnpackings(event.unpackings)), []);
  const actions = ({ id, size, canCancel }: Unpacking): ReactNode => (
    <>
      <span className="muted numeric" aria-live="off">
        {formatSize(size)} so far
      </span>
      {canCancel && (
        <Button small onPress={() => void shell('cancelUnpacking', { id }).catch(reportForWindow)}>
          Cancel
        </Button>
      )}
    </>
  );
  return unpackings.map((unpacking) => (
    <Notice bar key={unpacking.id} actions={actions(unpacking)}>
      Unpacking {printable(unpacking.name)}. It opens when that is done.
    </Notice>
  ));
}
