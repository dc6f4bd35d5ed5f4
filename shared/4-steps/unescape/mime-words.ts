// RFC 2047 encoded words: =?UTF-8?B?...?= and =?ISO-8859-1?Q?...?=

import { hasInvalid } from '../../1-text/invalid-bytes';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { type EscapeReader, matchAt, oneEscape } from './reader';

const WORD =
  /=\?([\w.:-]{1,40})(?:\*[\w-]{1,20})?\?(?:[Bb]\?([A-Za-z0-9+/]{0,1000})={0,2}|[Qq]\?([ ->@-~]{0,1000}))\?=/y;
/** White space between two words is not text. */
const GAP = /(?:[ \t]{0,80}\r?\n)?[ \t]{1,80}(?==\?)/y;
/** Mailers cut words inside a character, so a few are read together if one alone does not decode. */
const MOST_JOINED = 8;

function wordBytes([, , base64, quoted]: RegExpExecArray): Buffer {
  if (base64 !== undefined) return Buffer.from(base64, 'base64');
  const latin1 = quoted.replace(/_|=([0-9a-f]{2})/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ' ',
  );
  return Buffer.from(latin1, 'latin1');
}

function readWords(text: string, at: number): { decoded: string; end: number; next: number } | undefined {
  const parts: Buffer[] = [];
  let label: string | undefined;
  for (let next = at; parts.length < MOST_JOINED; ) {
    const word = matchAt(WORD, text, next);
    label ??= word?.[1];
    const encoding = word && word[1] === label ? findEncoding(label) : undefined;
    if (!word || !encoding) return undefined;
    parts.push(wordBytes(word));
    const end = next + word[0].length;
    next = end + (matchAt(GAP, text, end)?.[0].length ?? 0);
    const decoded = decodeAll(getCodec(encoding.name), Buffer.concat(parts));
    if (!hasInvalid(decoded)) return { decoded, end, next };
  }
  return undefined;
}

export const mimeWordReader: EscapeReader = {
  opening: '=\\?',
  read(text, at) {
    const words = readWords(text, at);
    if (!words) return oneEscape(at, matchAt(WORD, text, at)?.[0] ?? '=?', undefined);
    const end = matchAt(WORD, text, words.next) ? words.next : words.end;
    return oneEscape(at, text.slice(at, end), words.decoded);
  },
};
