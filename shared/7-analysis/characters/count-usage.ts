import { isInvalidMarker, opensInvalidSequence } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import { ENCODINGS } from '../../2-codecs/base/catalogue';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { likelyMixUps } from './look-alikes';
import { MixedWords } from './mixed-words';
import { characterName } from './names';
import type { Usage } from './usage';

const CODE_POINTS = 0x110000;

function holds(name: string, text: string): boolean {
  const codec = getCodec(name);
  const bytes = encodeAll(codec, text);
  // Windows-1258 holds ệ as a letter and a mark, which is the same text; Shift_JIS does not hold ¥ as a backslash.
  return bytes !== undefined && decodeAll(codec, bytes).normalize('NFC') === text.normalize('NFC');
}

function encodingsHolding(characters: string[]): string[] {
  // The last few rule out most sets before their cost is paid for the rest.
  const trials = [characters.slice(-64).join(''), characters.join('')];
  return ENCODINGS.map(({ name }) => name).filter((name) => trials.every((text) => holds(name, text)));
}

/** Counts text of any length in fixed memory. */
export function countUsage(pieces: Iterable<MappedText>): Usage {
  const counts = new Float64Array(CODE_POINTS);
  const firstOffsets = new Map<number, number>();
  const words = new MixedWords();
  for (const { text, starts } of pieces) {
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (counts[codePoint]++ === 0) firstOffsets.set(codePoint, starts[index]);
      words.push(codePoint, starts[index]);
      if (codePoint > 0xffff) index++;
    }
  }
  words.push(0, 0);

  const seen = [...firstOffsets].sort(([a], [b]) => a - b);
  const valid = seen.filter(([codePoint]) => !isInvalidMarker(codePoint));
  const used = new Set(valid.map(([codePoint]) => String.fromCodePoint(codePoint)));
  return {
    characters: valid.map(([codePoint, firstOffset]) => {
      const text = String.fromCodePoint(codePoint);
      const looksLike = likelyMixUps(text, used);
      return {
        text,
        name: characterName(codePoint),
        count: counts[codePoint],
        firstOffset,
        looksLike,
        stray: words.strays.get(codePoint),
      };
    }),
    invalid: seen.reduce((sum, [codePoint]) => sum + (opensInvalidSequence(codePoint) ? counts[codePoint] : 0), 0),
    encodings: encodingsHolding([...used]),
  };
}
