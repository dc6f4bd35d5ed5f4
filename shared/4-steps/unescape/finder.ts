import type { EditFinder } from '../../1-text/edits/edit-finder';
import { getCodec } from '../../2-codecs/registry';
import { movedBy } from '../../3-syntax/keep-structure';
import { SYNTAX_START } from '../../3-syntax/syntax';
import type { StepContext, StepKernel } from '../frame/step-kind';
import { areOwnEscapes, type Escape } from './escape-names';
import { keepingNeeded, ownReaders } from './in-format';
import { jsonKernel } from './in-json';
import { MailUnescaper } from './in-mail';
import { LOOK_AHEAD } from './reader';
import { READERS } from './readers';
import { type EscapeSearch, escapeSearch } from './search';

/** RTF's decimal \u8364 also reads as a hexadecimal escape, and the shifts of ISO-2022-JP as plain quoted-printable. */
const GOES_FIRST: readonly Escape[] = ['rtf', 'quoted-jis'];

function finderOf(search: EscapeSearch): EditFinder {
  let previous = '\n';
  return {
    find({ text }, final) {
      // Readers may look one unit back, so the last settled one is put in front.
      const seen = previous + text;
      let limit = final ? seen.length : Math.max(1, seen.length - LOOK_AHEAD);
      if (limit > 1 && (seen.codePointAt(limit - 1) ?? 0) > 0xffff) limit--;
      const { edits, end } = search(seen, 1, limit);
      previous = seen[end - 1];
      return { edits: movedBy(edits, -1), settled: end - 1 };
    },
  };
}

export function unescapeFinder(
  { escapes, legacyEncoding }: { escapes: readonly Escape[]; legacyEncoding: string },
  { format, stateAtStart = () => SYNTAX_START }: Pick<StepContext, 'format' | 'stateAtStart'> = {},
): EditFinder {
  const legacy = getCodec(legacyEncoding);
  if (!format || !areOwnEscapes(escapes, format)) {
    const ordered = [...escapes].sort((a, b) => Number(GOES_FIRST.includes(b)) - Number(GOES_FIRST.includes(a)));
    const readers = ordered.flatMap((kind) => READERS[kind]);
    return finderOf(escapeSearch(readers, legacy));
  }
  if (format.name === 'mail') return new MailUnescaper(escapes, legacy, stateAtStart);
  return keepingNeeded(finderOf(escapeSearch(ownReaders(escapes, format), legacy)), format, stateAtStart);
}

export function unescapeKernel(): StepKernel {
  return jsonKernel();
}
