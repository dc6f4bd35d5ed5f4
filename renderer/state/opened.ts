import { type Failure, toFailure } from '../../shared/1-text/errors';
import type { Opened, PlaceInfo } from '../../shared/9-protocol/bridge';
import { toast } from '../ui/toast';
import { openDocument } from './documents';

let openPlaces: ((places: PlaceInfo[]) => void) | undefined;

export function setPlaceOpener(opener: typeof openPlaces): void {
  openPlaces = opener;
}

function report({ message }: Failure): void {
  toast(message, { tone: 'danger', forWindow: true });
}

/** Shows what a dialog, a drop or the command line opened, and says what could not be opened. */
export async function showOpened({ documents, places, failures }: Opened): Promise<void> {
  for (const failure of failures) report(failure);
  for (const document of documents) await openDocument(document).catch((error) => report(toFailure(error)));
  if (places.length > 0) openPlaces?.(places);
}
