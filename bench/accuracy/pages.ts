// Whole web pages from Debian's manuals, saved in other encodings, with the faults that pages in the wild have.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { debianPackage, filesIn } from '../../build/language/packages';
import type { Random } from '../../build/language/random';
import { decodeAll, encodeAll } from '../../shared/2-codecs/base/whole';
import { getCodec } from '../../shared/2-codecs/registry';
import type { Sample } from './cases';
import { PAIRINGS, type Pairing } from './encodings';

const PACKAGES = ['debian-handbook', 'installation-guide-amd64', 'apache2-doc'];
const LARGEST_PAGE = 40_000;
const PAGES_EACH = 3;
const LABEL = /(?<=encoding=["']|charset=["']?)utf-8/gi;
const DECLARATIONS = /<\?xml[^>]*>|<meta[^>]*charset[^>]*>/gi;

function pagesByLanguage(cache: string): Map<string, string[]> {
  const pages = new Map<string, string[]>();
  for (const path of PACKAGES.flatMap((name) => filesIn(debianPackage(cache, name)))) {
    const [, language, country] =
      /\/(?:html|manual|[\w-]+-amd64)\/([a-z]{2})(?:[-_](\w\w))?\/.*\.html$/.exec(path) ?? [];
    const bytes = language ? readFileSync(path) : undefined;
    if (!bytes || bytes.length > LARGEST_PAGE || !isUtf8(bytes)) continue;
    const locale = language === 'zh' ? `zh_${country.toUpperCase()}` : language;
    pages.set(locale, [...(pages.get(locale) ?? []), bytes.toString()]);
  }
  return pages;
}

/** What the encoding lacks becomes a character reference, as web editors write it. */
function saved(page: string, encoding: string): Buffer {
  const codec = getCodec(encoding);
  const held = new Map<string, boolean>();
  const text = page.replace(/[^\w\s]|\xa0/gu, (character) => {
    if (!held.has(character)) held.set(character, encodeAll(codec, character) !== undefined);
    return held.get(character) ? character : `&#${character.codePointAt(0)};`;
  });
  return Buffer.from(encodeAll(codec, text.replace(/[^\S \t\r\n\xa0]/g, ' ')) ?? []);
}

/** Characters lose their last byte, as where a program cuts a summary to length. */
function withBytesLost(bytes: Buffer, random: Random): Buffer {
  const ends = Array.from(bytes.toString('latin1').matchAll(/[\x80-\xff](?=[ <])/g), ({ index }) => index);
  const lost = new Set(ends.length < 20 ? [] : [random.pick(ends), random.pick(ends), random.pick(ends)]);
  return Buffer.from(bytes.filter((_, at) => !lost.has(at)));
}

function variantsOf(page: string, { encoding, family }: Pairing, random: Random): [group: string, bytes: Buffer][] {
  const bare = saved(page.replace(DECLARATIONS, ''), encoding);
  if (family === 'rare') return [['rare-undeclared', bare]];
  const wrong = encoding === 'utf-8' || random.chance(0.5) ? 'iso-8859-1' : 'utf-8';
  const variants: [string, Buffer][] = [
    ['undeclared', bare],
    ['declared', saved(page.replace(LABEL, encoding), encoding)],
    ['misdeclared', saved(page.replace(LABEL, wrong), encoding)],
  ];
  const { family: kind } = getCodec(encoding);
  return kind === 'multi-byte' || kind === 'utf-8' ? [...variants, ['damaged', withBytesLost(bare, random)]] : variants;
}

export function* pageSamples(cache: string, random: Random): Generator<Sample> {
  const pages = pagesByLanguage(cache);
  for (const pairing of PAIRINGS) {
    const { language, encoding } = pairing;
    const choice = pages.get(language);
    if (!choice) continue;
    for (let round = 0; round < (encoding.startsWith('utf-16') ? 1 : PAGES_EACH); round++) {
      for (const [group, bytes] of variantsOf(random.pick(choice), pairing, random)) {
        yield { group: `pages/${group}`, language, encoding, bytes, text: decodeAll(getCodec(encoding), bytes) };
      }
    }
  }
}
