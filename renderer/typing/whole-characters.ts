import { continuesAt } from '../../shared/7-analysis/findings/walk-text';

export type Side = 'before' | 'after';

interface Units {
  from: number;
  to: number;
}

function splitsCharacter(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff || continuesAt(text, index);
}

/** Widens units to whole CR LFs, surrogate pairs and invalid sequences. A caret takes the character on its `side`. */
export function wholeCharacters(text: string, units: Units, side?: Side): Units {
  let { from, to } = units;
  if (from === to && side === 'before') from = Math.max(0, from - 1);
  else if (from === to && side === 'after') to = Math.min(text.length, to + 1);
  const isCaret = from === to;
  while (splitsCharacter(text, from)) from--;
  while (splitsCharacter(text, to)) to++;
  return { from, to: isCaret ? from : to };
}
