import { unicodeLabel, unicodeReadableName, unicodeType } from 'unicode-name';

/** The Unicode name; for a control its alias (`LINE FEED`), and for the nameless a label (`<private-use-E000>`). */
export function characterName(codePoint: number): string {
  // Most code points have no name, and the library takes long to find that out.
  const name = isAssigned(codePoint) ? unicodeReadableName(codePoint) : unicodeLabel(codePoint);
  return name ?? '<unassigned>';
}

/** The names of all the code points of a text. */
export function textName(text: string): string {
  return Array.from(text, (character) => characterName(character.codePointAt(0) as number)).join(' + ');
}

/** Goes by the same version of Unicode as the names, whatever the runtime has. */
export function isAssigned(codePoint: number): boolean {
  return ['Graphic', 'Format', 'Control'].includes(unicodeType(codePoint) ?? '');
}
