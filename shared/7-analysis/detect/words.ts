import { isUtf8 } from 'node:buffer';
import type { Excerpt } from './evidence';
import type { Words } from './ranking';

/** Between the bytes that no double-byte set has inside a character. */
const WORDS = /[0-9@-\xff]+/g;
/** A lone byte that touches punctuation. It keeps a mark of that, since its price depends on it. */
const TIGHT_SIGN = /[\x80-\xff](?<![0-9@-\xff].)(?![0-9@-\xff])(?:(?<=[!-?].)|(?=[!-?]))/g;
/** Ends a piece that may stop inside a character. Other pieces end with a space. */
const CUT_MARK = '\n';
const FIRST_STAGE = 40;
const PLENTY = 300;
const TASTES = 6;
const TASTE = 12;
const MOST_BYTES = 8192;
const MOST_CONTEXT_WORDS = 48;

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

/** A heading such as `T I T L E` is a word, where a row of accented letters is none. */
function withoutSpacing(text: string): string {
  return text.replace(/(?<![^ ])(?:[A-Za-z\x80-\xff] ){3,}[A-Za-z\x80-\xff](?![^ ])/g, (spaced) => {
    const word = spaced.replaceAll(' ', '');
    return 2 * word.replace(/[a-z]/gi, '').length < word.length ? word : spaced;
  });
}

/** As Latin-1. Numbers are all alike, so that a sign among them is one witness; GB18030 has digits in its codes. */
export function wordsIn(bytes: Buffer, delimiters: readonly string[]): string[] {
  const text = delimiters.reduce((rest, delimiter) => rest.replaceAll(delimiter, ' '), bytes.toString('latin1'));
  return (
    withoutSpacing(text)
      .replace(/([\x81-\xfe]\d[\x81-\xfe]\d)|\d+/g, (_, code?: string) => code ?? '10')
      .replace(/([\x80-\xff]{1,2}10)\1+/g, '$1')
      .replace(TIGHT_SIGN, '_$&')
      .match(WORDS) ?? []
  );
}

export function isContextWord(word: string): boolean {
  return /^[a-z]+$/i.test(word);
}

export function isLegacyWord(word: string): boolean {
  if (!/[\x80-\xff]/.test(word)) return false;
  return !/^[\0-\x7f]*[\xc2-\xf4][\x80-\xbf]/.test(word) || !isUtf8(Buffer.from(word, 'latin1'));
}

/** Each of `words` ends with a space, or with the mark of a cut. */
export function wordsFrom(
  words: readonly string[],
  ascii: readonly string[],
  delimiters: readonly string[] = [],
): Words {
  const distinct = [...new Set(words)];
  return {
    stages: [...firstTastes(distinct), ...inStages(mostTellingFirst(distinct))],
    context: [...new Set(ascii)].slice(0, MOST_CONTEXT_WORDS).join(' '),
    delimiters,
  };
}

/** What to rank legacy encodings on. Words that are valid UTF-8 are left out, as the file may be mixed. */
export function wordsOf(excerpts: readonly Excerpt[], delimiters: readonly string[]): Words {
  const ascii: string[] = [];
  const legacy: string[] = [];
  const onlyUtf8 = excerpts.every(({ utf8 }) => utf8);
  for (const { bytes, cut } of excerpts) {
    const words = wordsIn(bytes, delimiters);
    words.forEach((word, index) => {
      if (isContextWord(word)) ascii.push(word);
      else if (onlyUtf8 ? /[\x80-\xff]/.test(word) : isLegacyWord(word))
        legacy.push(word + (cut && index === words.length - 1 ? CUT_MARK : ' '));
    });
  }
  return wordsFrom(legacy, ascii, delimiters);
}
