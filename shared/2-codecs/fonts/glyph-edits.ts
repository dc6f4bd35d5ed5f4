import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { invalidMarker } from '../../1-text/invalid-bytes';
import { singleByteTable } from '../families/single-byte';
import { type Font, type FontName, REPH } from './font';
import { KRUTI_DEV } from './kruti-dev';
import { SHUSHA } from './shusha';
import { partsOf, Syllable } from './syllable';

const FONTS: Record<FontName, Font> = { krutidev: KRUTI_DEV, shusha: SHUSHA };

/** A longer run without a space is taken in pieces, so that memory stays bounded. */
const LONGEST_WORD = 256;
const WORDS = new RegExp(`[^\\0- \\xa0]{1,${LONGEST_WORD}}`, 'g');
const MOST_REMEMBERED = 20_000;

export const endsWord = (unit: number): boolean => unit <= 0x20 || unit === 0xa0;
const isDigit = (character: string | undefined): boolean =>
  character !== undefined && character >= '0' && character <= '9';

/** What a character stands for by itself. One that the font has a place for, but no agreed glyph, is invalid. */
function standingAlone({ glyphs, alone }: Font, character: string, opensWord: boolean): string {
  const glyph: string | undefined = alone[character] ?? glyphs[character];
  if (glyph !== undefined) return opensWord && glyph === '”' ? '“' : glyph.replace(REPH, 'र्').normalize('NFC');
  const byte = isDigit(character) ? -1 : singleByteTable('windows-1252').indexOf(character.charCodeAt(0));
  return byte < 0 ? character : String.fromCharCode(invalidMarker(byte, true));
}

function wordEdits(font: Font, word: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let syllable = new Syllable();
  let from = 0;
  const end = (to: number): void => {
    if (from < to) edits.push({ from, to, text: syllable.toString() });
    syllable = new Syllable();
    from = to;
  };
  for (let index = 0; index < word.length; index++) {
    const character = word[index];
    const parts = partsOf(font.glyphs[character] ?? '');
    // In 12.5 or 1/2/2020 nobody meant the letter that the font has in that place.
    const inNumber =
      isDigit(word[index - 1]) &&
      isDigit(word[index + 1]) &&
      '.,/:-'.includes(character) &&
      font.glyphs[character] !== '.';
    if (!inNumber && parts.length > 0) {
      let taken = syllable.take(parts[0]);
      if (!taken) {
        end(index);
        taken = syllable.take(parts[0]);
      }
      if (taken) {
        for (const part of parts.slice(1)) syllable.take(part);
        continue;
      }
    }
    end(index);
    const text = inNumber ? character : standingAlone(font, character, index === 0);
    if (text !== character) edits.push({ from: index, to: index + 1, text });
    from = index + 1;
  }
  end(word.length);
  return edits;
}

/** Of a word that may go on, how much can be read now: all but its last syllable. */
function wholeSyllables(edits: TextEdit[]): number {
  return edits.at(-1)?.from || LONGEST_WORD;
}

export type GlyphReader = (text: string, final: boolean) => { edits: TextEdit[]; settled: number };

/** Makes a function that gives one edit for each syllable. Real Devanagari is left as it is. */
export function glyphReader(name: FontName): GlyphReader {
  const known = new Map<string, TextEdit[]>();
  const words = new RegExp(WORDS);
  return (text, final) => {
    const edits: TextEdit[] = [];
    words.lastIndex = 0;
    for (let match = words.exec(text); match; match = words.exec(text)) {
      const { index, 0: word } = match;
      if (!final && word.length < LONGEST_WORD && words.lastIndex === text.length) return { edits, settled: index };
      let found = known.get(word);
      if (!found) {
        if (known.size === MOST_REMEMBERED) known.clear();
        found = wordEdits(FONTS[name], word);
        known.set(word, found);
      }
      const length = word.length < LONGEST_WORD ? word.length : wholeSyllables(found);
      for (const edit of found)
        if (edit.to <= length) edits.push({ from: index + edit.from, to: index + edit.to, text: edit.text });
      words.lastIndex = index + length;
    }
    return { edits, settled: text.length };
  };
}

export function wordsFinder(font: FontName): EditFinder {
  const read = glyphReader(font);
  return { find: ({ text }, final) => read(text, final) };
}
