// Files with a known right text, made from sound ones by iconv-lite, so that Mojiscope has no part in the answers.
import iconv from 'iconv-lite';
import { digestOf, shuffled } from './corpus';

export interface FileCase {
  name: string;
  /** What was done to it. */
  group: string;
  bytes: Buffer;
  text: string;
}

/** A text goes into the first family that holds it. East Asian sets hold Latin and Cyrillic too, so they ask for more. */
const FAMILIES: [encodings: string, needs?: RegExp][] = [
  ['windows-1252 windows-1252 windows-1252 iso-8859-15 cp850 macintosh'],
  ['windows-1250 iso-8859-2 cp852'],
  ['windows-1254'],
  ['windows-1257 iso-8859-13'],
  ['windows-1251 windows-1251 koi8-r koi8-u cp866'],
  ['windows-1253 iso-8859-7'],
  ['windows-1255'],
  ['windows-1256'],
  ['windows-874'],
  ['shift_jis euc-jp', /[ぁ-ヶ]/],
  ['euc-kr', /[가-힣]/],
  ['big5', /[一-龥]/],
  ['gbk', /[一-龥]/],
];

function pick<Item>(items: readonly Item[], name: string): Item {
  return items[Number.parseInt(digestOf(`pick ${name}`).slice(0, 8), 16) % items.length];
}

export function reencoded({ name, text }: FileCase): FileCase | undefined {
  const repertoire = [...new Set(text)].join('');
  const holds = (encoding: string): boolean =>
    iconv.decode(iconv.encode(repertoire, encoding), encoding) === repertoire;
  for (const [family, needs] of FAMILIES) {
    const encodings = needs?.test(text) === false ? [] : family.split(' ').filter(holds);
    if (encodings.length === 0) continue;
    const group = pick(encodings, name);
    return { name, group, bytes: iconv.encode(text, group), text };
  }
  return undefined;
}

/** As browsers and Windows read a single-byte set: a byte without a character becomes the control of its value. */
function misread(bytes: Buffer, encoding: string): string {
  return iconv
    .decode(bytes, encoding, { stripBOM: false })
    .replace(/\ufffd/g, (_, index) => String.fromCharCode(bytes[index]));
}

const utf8As = (encoding: string) => (text: string) => misread(Buffer.from(text), encoding);
const asWestern = utf8As('windows-1252');

function inOneLine({ name, text }: FileCase): string {
  const lines = text.split('\n');
  const chosen = pick(
    [...lines.keys()].filter((index) => /[^\0-\x7f]/.test(lines[index])),
    name,
  );
  return lines.map((line, index) => (index === chosen ? asWestern(line) : line)).join('\n');
}

function legacyAsWestern(file: FileCase): string | undefined {
  const bytes = reencoded(file)?.bytes;
  return bytes && misread(bytes, 'windows-1252');
}

const MISTAKES: [group: string, garble: (file: FileCase) => string | undefined][] = [
  ['UTF-8 read as Windows-1252', ({ text }) => asWestern(text)],
  ['UTF-8 read as Windows-1252, in one line', inOneLine],
  ['UTF-8 read as Windows-1252 twice', ({ text }) => asWestern(asWestern(text))],
  [
    'UTF-8 read as another set',
    ({ name, text }) => utf8As(pick(['latin1', 'win1251', 'cp437', 'macintosh'], `${name}.`))(text),
  ],
  ['a legacy set read as Windows-1252', legacyAsWestern],
];

export function garbled(file: FileCase): FileCase | undefined {
  const [group, garble] = pick(MISTAKES, `${file.name}..`);
  const text = garble(file);
  return text === undefined || text === file.text ? undefined : { ...file, group, bytes: Buffer.from(text) };
}

/** Up to `count` cases, from files drawn at random. */
export function drawCases(
  files: readonly FileCase[],
  make: (file: FileCase) => FileCase | undefined,
  count: number,
): FileCase[] {
  const cases: FileCase[] = [];
  for (const file of shuffled(files, ({ name }) => name)) {
    if (cases.length === count) break;
    const made = make(file);
    if (made) cases.push(made);
  }
  return cases;
}
