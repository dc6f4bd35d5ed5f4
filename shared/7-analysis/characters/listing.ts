// The characters of one set, or the differences between two, as rows.
import { Buffer } from 'node:buffer';
import { hexBytes } from '../../1-text/notation';
import { getCodec } from '../../2-codecs/registry';
import { textName } from './names';
import { byBytes, byCodePoint, type Code, codesOf, holdsAllUnicode, unicodeCodes } from './repertoire';
import type { Comparison, Listed, TableQuery } from './table';

/** In these, the order of the bytes is that of the code points. */
const SORTED_BY_CODE_POINT = ['utf-8', 'utf-32be'];

export function hexOfCode(bytes: string): string {
  return hexBytes(Buffer.from(bytes, 'latin1'));
}

/** Takes codes of one character. */
export function listed(codes: readonly Code[]): Listed {
  return { text: codes[0].text, name: textName(codes[0].text), codes: codes.map(({ bytes }) => hexOfCode(bytes)) };
}

export function groupBy<Key>(codes: readonly Code[], keyOf: (code: Code) => Key): Map<Key, Code[]> {
  const groups = new Map<Key, Code[]>();
  for (const code of codes) {
    const key = keyOf(code);
    const group = groups.get(key);
    if (group) group.push(code);
    else groups.set(key, [code]);
  }
  return groups;
}

/** Pasted characters find themselves, `U+20AC` its code point, and words the names that have them all. */
function matcher(search: string = ''): (text: string) => boolean {
  const typed = search.trim();
  if ([...search].length === 1 || [...typed].length === 1) return (text) => text.includes(typed || search);
  const [, digits] = /^U\+([0-9a-f]{1,6})$/i.exec(typed) ?? [];
  if (digits) return (text) => [...text].some((one) => one.codePointAt(0) === Number.parseInt(digits, 16));
  if (typed === '') return () => true;
  if (/[^ -~]/.test(typed)) return (text) => text !== ' ' && typed.includes(text);
  const words = typed.toUpperCase().split(/\s+/);
  return (text) => {
    const nameWords = ` ${textName(text).toUpperCase().replaceAll('-', ' ')} `;
    // A lone letter is a whole word, as in "capital a"; anything longer may be the start of one.
    return words.every((word) => nameWords.includes(` ${word.replaceAll('-', ' ')}${word.length === 1 ? ' ' : ''}`));
  };
}

/** Each character once, at the place of its first code. Names are looked up only as the rows are taken. */
export function* listCharacters({ encoding, order, search, assignedOnly = false }: TableQuery): Generator<Listed> {
  const matches = matcher(search);
  const codec = getCodec(encoding);
  if (holdsAllUnicode(codec)) {
    // A million codes are held in memory only if they must be sorted.
    const sorted = order === 'unicode' || SORTED_BY_CODE_POINT.includes(codec.name);
    const all = sorted ? unicodeCodes(codec, assignedOnly) : codesOf(codec, order, assignedOnly);
    for (const code of all) if (matches(code.text)) yield listed([code]);
    return;
  }
  const codes = codesOf(codec, order, assignedOnly).filter(({ text }) => matches(text));
  for (const group of groupBy(codes, ({ text }) => text).values()) yield listed(group);
}

/** In byte order, the codes that the sets read differently; in Unicode order, the characters that they spell so. */
export function compareSets({ encoding, order, search }: TableQuery, against: string): Comparison {
  const sides = [encoding, against].map((name) => codesOf(getCodec(name), order, true));
  const [firstTexts, secondTexts] = sides.map((codes) => groupBy(codes, ({ text }) => text));
  const [first, second] =
    order === 'unicode' ? [firstTexts, secondTexts] : sides.map((codes) => groupBy(codes, ({ bytes }) => bytes));
  const agree = (ours: Code[] = [], theirs: Code[] = []): boolean =>
    ours.some((code) => theirs.some(({ text, bytes }) => text === code.text && bytes === code.bytes));
  const matches = matcher(search);
  const compare = order === 'unicode' ? byCodePoint : byBytes;
  const differences = [...new Map([...first, ...second])]
    .sort(([, a], [, b]) => compare(a[0], b[0]))
    .map(([key]) => [first.get(key), second.get(key)])
    .filter((pair) => !agree(pair[0], pair[1]) && pair.some((codes) => codes && matches(codes[0].text)))
    .map(([ours, theirs]) => ({ first: ours && listed(ours), second: theirs && listed(theirs) }));
  const shared = [...firstTexts].filter(([text]) => secondTexts.has(text));
  return {
    differences,
    same: shared.filter(([text, codes]) => agree(codes, secondTexts.get(text))).length,
    onlyInFirst: firstTexts.size - shared.length,
    onlyInSecond: secondTexts.size - shared.length,
  };
}
