import { readRange } from '../../../../shared/1-text/byte-source';
import { UserError } from '../../../../shared/1-text/errors';
import { printable } from '../../../../shared/1-text/printable';
import type { GuessRequest } from '../../../../shared/8-planning/conversion/plan-guess';
import { closeDocument, openDocument, sourceOf } from '../../1-files/open-file';

/** A request crosses threads whole, so it carries the bytes. */
const MAX_MEBIBYTES = 64;

export function loadWords(path: string): GuessRequest['words'][number] {
  const document = openDocument(path);
  try {
    if (document.size > MAX_MEBIBYTES * 2 ** 20) {
      const advice = 'Give a part of it, or a list of its words.';
      throw new UserError(
        'usage',
        `Cannot take words from ${printable(path)}: it is over ${MAX_MEBIBYTES} MiB. ${advice}`,
      );
    }
    return { name: path, bytes: readRange(sourceOf(document), 0, document.size) };
  } finally {
    closeDocument(document);
  }
}
