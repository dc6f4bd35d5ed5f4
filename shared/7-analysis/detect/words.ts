import { isUtf8 } from 'node:buffer';
import { Tally } from '../../3-language/plausibility';
import type { Excerpt } from './evidence';
import { CUT_MARK } from './ranking';

/** Between the bytes that no double-byte set has inside a character. */
const WORDS = /[0-9@-\xff]+/g;
const FIRST_STAGE = 40;
const PLENTY = 300;
const TASTES = 6;
const TASTE = 12;
const MOST_BYTES = 8192;
const MOST_CONTEXT_WORDS = 48;

export interface Words {
  /** The words beyond ASCII, in groups of growing size. Those that bring a new byte value come first. */
  stages: Buffer[];
  /** The ASCII words around them, which hint at the language. */
  context: Tally;
}

function mostTellingFirst(words: Iterable<string>): string[] {
  const seen = new Uint8Array(256).fill(1, 0, 0x80);
  const telling: string[] = [];
  const rest: string[] = [];
  for (const word of words) {
    let known = 1;
    for (let at = 0; at < word.length; at++) {
      known &= seen[word.charCodeAt(at)];
      seen[word.charCodeAt(at)] = 1;
    }
    (known ? rest : telling).push(word);
  }
  return [...telling, ...rest];
}

function inStages(words: readonly string[]): Buffer[] {
  const stages: Buffer[] = [];
  let stage = '';
  let size = FIRST_STAGE;
  for (const word of words) {
    stage += word;
    if (stage.length < size) continue;
    stages.push(Buffer.from(stage, 'latin1'));
    stage = '';
    size *= 2;
    if (size > MOST_BYTES) break;
  }
  return stage === '' ? stages : [...stages, Buffer.from(stage, 'latin1')];
}

/** A little from all over the file, so that one damaged line cannot put the right encoding out of the race. */
function firstTastes(words: readonly string[]): Buffer[] {
  if (words.length < TASTES || words.join('').length < PLENTY) return [];
  const tastes = Array.from({ length: TASTES }, (_, index) => words[Math.floor((index * words.length) / TASTES)]);
  const pieces = tastes.map((word) => (word.length > TASTE ? word.slice(0, TASTE) + CUT_MARK : word));
  return [0, 1].map((half) => Buffer.from(pieces.filter((_, index) => index % 2 !== half).join(''), 'latin1'));
}

/** What to rank legacy encodings on. Words that are valid UTF-8 are left out, as the file may be mixed. */
export function wordsOf(excerpts: readonly Excerpt[]): Words {
  const ascii = new Set<string>();
  const legacy = new Set<string>();
  const onlyUtf8 = excerpts.every(({ utf8 }) => utf8);
  for (const { bytes, cut } of excerpts) {
    const words = bytes.toString('latin1').match(WORDS) ?? [];
    words.forEach((word, index) => {
      if (!/[\x80-\xff]/.test(word)) {
        if (ascii.size < MOST_CONTEXT_WORDS && /^[a-z]+$/i.test(word)) ascii.add(word);
      } else if (onlyUtf8 || !/^[\0-\x7f]*[\xc2-\xf4][\x80-\xbf]/.test(word) || !isUtf8(Buffer.from(word, 'latin1'))) {
        legacy.add(word + (cut && index === words.length - 1 ? CUT_MARK : ' '));
      }
    });
  }
  return {
    stages: [...firstTastes([...legacy]), ...inStages(mostTellingFirst(legacy))],
    context: new Tally().add([...ascii].join(' ')),
  };
}
