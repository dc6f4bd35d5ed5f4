import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { packageLines } from '../../build/language/corpus';
import { debianPackage, filesIn } from '../../build/language/packages';
import { LANGUAGES } from '../../build/words/sources';

export interface RealFile {
  language: string;
  source: string;
  text: string;
}

const names = (list: string): string[] => list.split(' ');

/** Debian 12 packages. The word lists hold none of them, and the weights were set on the practice ones alone. */
export const PACKAGES = {
  practice: {
    catalogues: names('pidgin-data tuxpaint-data freeciv-data'),
    documents: names('fortunes-de gnome-user-docs'),
  },
  heldOut: {
    catalogues: names('audacity-data k3b-i18n nautilus-data shotwell-common'),
    documents: [
      ...names('cs es it pl').map((language) => `fortunes-${language}`),
      ...names('cs da de es fi fr hu it nb nl pl pt-br ro sv tr vi').map((language) => `manpages-${language}`),
    ],
  },
};

/** For each package and language. */
const MOST_DOCUMENTS = 12;
const LONGEST_FILE = 30_000;
const DOCUMENT = /\/(?:man|help)\/([a-z]{2})(?:_BR)?\/.*\.(?:gz|page)$|\/games\/fortunes\/[^.]*(?<!-sk|sk)$/;

function head(text: string): string {
  return text.length > LONGEST_FILE ? text.slice(0, text.lastIndexOf('\n', LONGEST_FILE) + 1) : text;
}

/** Whole files with their markup, evenly spread over the package. */
function documentsOf(source: string, cache: string): RealFile[] {
  const paths = new Map(LANGUAGES.map((language) => [language, [] as string[]]));
  for (const path of filesIn(debianPackage(cache, source))) {
    const match = DOCUMENT.exec(path);
    if (match) paths.get(match[1] ?? source.slice(-2))?.push(path);
  }
  return [...paths].flatMap(([language, all]) =>
    all
      .filter((_, index) => index % Math.ceil(all.length / MOST_DOCUMENTS) === 0)
      .map((path) => (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)))
      .filter((bytes) => isUtf8(bytes))
      .map((bytes) => ({ language, source, text: head(bytes.toString().normalize('NFC')) })),
  );
}

/** A file of each program's messages in each language. */
function cataloguesOf(source: string, cache: string): RealFile[] {
  return [...packageLines([source], cache)]
    .map(([locale, lines]) => ({ language: locale.replace('_BR', ''), source, text: head(lines.join('\n')) }))
    .filter(({ language }) => LANGUAGES.includes(language) && language !== 'en');
}

export function realFiles(side: keyof typeof PACKAGES, cache: string): RealFile[] {
  const { catalogues, documents } = PACKAGES[side];
  return [
    ...catalogues.flatMap((source) => cataloguesOf(source, cache)),
    ...documents.flatMap((source) => documentsOf(source, cache)),
  ].filter(({ text }) => !text.includes('\ufffd'));
}
