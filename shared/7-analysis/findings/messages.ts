import { markedBytes } from '../../1-text/invalid-bytes';
import { codePointLabel, hexBytes } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';
import { FINDING_TYPES, type FindingType } from './finding';
import type { Damage } from './inspect-text';

const ENDING_NAMES: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR', '\x85': 'NEL' };

/** What to say of one finding. `found` is its text. */
export function findingMessage(type: FindingType, found: string, encodingTitle: string, damage?: Damage): string {
  if (damage?.type === 'doubtful') return `${quoted(found)} ${damage.reason}.`;
  if (damage) return type === 'mojibake' ? `${quoted(found)} is garbled; it was ${quoted(damage.text)}.` : damage.text;
  switch (type) {
    case 'invalid':
      return `${hexBytes(markedBytes(found))} is invalid in ${encodingTitle}; another encoding may read it.`;
    case 'truncated':
      return `The file ends in the middle of a character, after ${hexBytes(markedBytes(found))}.`;
    case 'replacement':
      return 'U+FFFD is stored in the file; the original character is already gone.';
    case 'line-ending':
      return `This line ends with ${ENDING_NAMES[found]}, unlike most lines of the file.`;
    default:
      return `${codePointLabel(found.charCodeAt(0))}, ${FINDING_TYPES[type].noun[0]}. ${FINDING_TYPES[type].explanation}`;
  }
}
