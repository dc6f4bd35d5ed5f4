import type { Opened, PlaceInfo } from '../../shared/9-protocol/bridge';
import { reportForWindow, toast } from '../ui/toast';
import { openDocument } from './documents';

let openPlaces: ((places: PlaceInfo[]) => void) | undefined;

export function setPlaceOpener(opener: typeof openPlaces): void {
  openPlaces = opener;
}

/** Shows what a dialog, a drop or the command line opened, and says what could not be opened. */
export async function showOpened({ documents, places, failures }: Opened): Promise<void> {
  for (const failure of failures) toast(failure.message, { tone: 'danger', forWindow: true });
  for (const document of documents) await openDocument(document).catch(reportForWindow);
  if (places.length > 0) openPlaces?.(places);
}
