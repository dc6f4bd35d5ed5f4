import { UNWATCHED } from '../../../shared/1-text/task-context';
import { Scanner } from '../3-scan/scanner';
import { type Share, type ShareParams, scanBlocks } from '../3-scan/share';

/** A helper's share of a scan. It finishes every block that it takes, and is stopped through `nextBlock`. */
export default function scanShare(params: ShareParams): Share {
  return scanBlocks(new Scanner(params, UNWATCHED), params.nextBlock, {});
}
