import { CHARACTER_CLASSES, type CharacterType } from '../../1-text/character-types';
import type { EditFinder } from '../../1-text/edits/edit-finder';
import { matchEdits } from '../../1-text/edits/match-edits';
import { singleByteTable } from '../../2-codecs/tables';

export function tidyFinder(what: CharacterType, nelEndsLine: boolean): EditFinder {
  const pattern = new RegExp(`[${CHARACTER_CLASSES[what]}]`, 'g');
  const replace = (character: string): string => {
    if (what === 'no-break-space') return ' ';
    if (what !== 'c1-control') return '';
    if (nelEndsLine && character === '\x85') return character;
    return String.fromCharCode(singleByteTable('windows-1252')[character.charCodeAt(0)]);
  };
  return { find: ({ text }) => ({ edits: matchEdits(text, pattern, replace), settled: text.length }) };
}
