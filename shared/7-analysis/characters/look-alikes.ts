import { once } from '../../1-text/once';
import { CONFUSABLES } from './confusables.generated';

/** Unicode keeps these apart, but people type one for the other. */
const ALSO_ALIKE = ['°º˚', '-–—', '"“”„'];
const CURLY_QUOTES = /^[‘’‚“”„]+$/;

const groups = once(() => {
  const byCharacter = new Map<string, string[]>();
  for (const group of [...CONFUSABLES.split('\n'), ...ALSO_ALIKE]) {
    for (const character of group) byCharacter.set(character, [...(byCharacter.get(character) ?? []), group]);
  }
  return byCharacter;
});

/** The other characters that a reader can take this one for. */
export function lookAlikesOf(character: string): string[] {
  return [...new Set(groups().get(character)?.join(''))].filter((other) => other !== character);
}

const isAscii = (character: string): boolean => character < '\x80';

/** The script of a letter or digit outside Latin text; '' for the rest. Scripts that are not told apart share '?'. */
function foreignScript(character: string): string {
  if (!/[\p{L}\p{M}\p{Nd}]/u.test(character) || /[\p{scx=Latin}\p{scx=Common}]/u.test(character)) return '';
  const known = [/\p{sc=Cyrillic}/u, /\p{sc=Greek}/u, /\p{sc=Arabic}/u, /\p{sc=Han}/u];
  return known.find((script) => script.test(character))?.source ?? '?';
}

/**
 * What a character of a file may have been typed for: the look-alikes that the file also uses, or else the plain one.
 * Russian beside English is no mistake, so letters of different scripts count only inside a word: see mixed-words.ts.
 */
export function likelyMixUps(character: string, used: ReadonlySet<string>): string[] {
  const script = foreignScript(character);
  if (isAscii(character) || script === '?') return [];
  const alike = lookAlikesOf(character).filter(
    (other) => foreignScript(other) === script || (other === '\u03bc' && character === 'µ'),
  );
  // Opening and closing quotation marks are meant to stand together.
  const inFile = alike.filter((other) => used.has(other) && !CURLY_QUOTES.test(character + other));
  return inFile.length > 0 ? inFile : alike.filter((other) => isAscii(other) || other === '°').slice(0, 1);
}
