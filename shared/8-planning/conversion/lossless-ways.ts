// Ways round a refusal that lose nothing. They name options as flags.

import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import type { Writing } from '../../5-recipe/recipe';

/** Sets that programs often take in place of another, and that write its letters with the same bytes. */
const WIDER: Partial<Record<string, string>> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-9': 'windows-1254',
  'iso-8859-11': 'windows-874',
  'tis-620': 'windows-874',
  ibm850: 'ibm858',
  ibm037: 'ibm1140',
  'koi8-r': 'koi8-u',
  gbk: 'gb18030',
};
/** Where Unicode keeps the composed letters that legacy sets have: alphabets, kana, and the first Hangul syllables. */
const COMPOSED = [
  [0xc0, 0x6ff],
  [0x1e00, 0x1fff],
  [0x304c, 0x30fe],
  [0xac00, 0xd7a3],
];

type Holds = (text: string) => boolean;

function holder(encoding: string): Holds {
  const codec = getCodec(encoding);
  return (text) => encodeAll(codec, text) !== undefined;
}

function isPartOfHeldLetter(part: string, holds: Holds): boolean {
  if (!/[\p{M}\u1100-\u11ff]/u.test(part)) return false;
  for (const [first, last] of COMPOSED) {
    for (let code = first; code <= last; code++) {
      const letter = String.fromCharCode(code);
      if (letter.normalize('NFD').includes(part) && holds(letter)) return true;
    }
  }
  return false;
}

export function losslessWays(
  unmappable: readonly { character: string; writtenAs?: string }[],
  { encoding, normalize }: Writing,
): string[] {
  const lacking = unmappable.filter(({ writtenAs }) => writtenAs === undefined).map(({ character }) => character);
  if (lacking.length === 0) return [];
  const holds = holder(encoding);
  const composes = (character: string): boolean =>
    holds(character.normalize('NFC')) || isPartOfHeldLetter(character, holds);
  const wider = WIDER[encoding];
  return [
    normalize !== 'NFC' &&
      normalize !== 'NFKC' &&
      lacking.some(composes) &&
      'Some letters seem to be stored in parts, as e and ´ for é. Add --normalize NFC to join them, which loses nothing.',
    wider && lacking.every(holder(wider)) && `--to ${wider} holds all of them, if the receiver takes it.`,
  ].filter((sentence) => typeof sentence === 'string');
}
