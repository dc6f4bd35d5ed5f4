import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decode } from '@msgpack/msgpack';
import { packageLines } from '../language/corpus';
import { debianPackage, filesIn, npmPackage } from '../language/packages';

export const LANGUAGES: string[] =
  'ca cs da de en es et fi fr gl hr hu is it lt lv nb nl pl pt ro sk sl sv tr vi'.split(' ');

const WORDFREQ = 'wordfreq=3.1.1';
const FAKER = '@faker-js/faker@9.9.0';
/** wordfreq has one list for Bosnian, Croatian and Serbian. */
const WORDFREQ_NAMES: Record<string, string> = { hr: 'sh' };

/** Each word's share of running text, in folded case. Empty for a language that wordfreq lacks. */
export function generalFrequencies(language: string, cache: string): Map<string, number> {
  const folder = resolve(cache, WORDFREQ.replace('=', '-'));
  if (!existsSync(folder)) {
    execFileSync('micromamba', ['create', '-y', '--no-deps', '-p', folder, '-c', 'conda-forge', WORDFREQ]);
  }
  // The large list sorts first, where there is one.
  const path = filesIn(folder).find((file) => file.endsWith(`_${WORDFREQ_NAMES[language] ?? language}.msgpack.gz`));
  if (!path) return new Map();
  // After a header, the words of each frequency, a hundredth of a power of ten apart.
  const [, ...classes] = decode(gunzipSync(readFileSync(path))) as string[][];
  return new Map(classes.flatMap((words, rank) => words.map((word) => [word, 10 ** (-rank / 100)] as const)));
}

/** LibreOffice's messages, which add the words of software and show which words take a capital. */
export function catalogueLines(language: string, cache: string): string[] {
  const locales = { en: ['de'], pt: ['pt', 'pt-br'] }[language] ?? [language];
  const lines = packageLines(
    locales.map((locale) => `libreoffice-l10n-${locale}`),
    cache,
  );
  return [...(lines.get(language) ?? []), ...(lines.get(`${language}_BR`) ?? [])];
}

/** By language, Tesseract's name for it. The others have enough words without. */
const TESSERACT: Record<string, string> = Object.fromEntries(
  'da:dan et:est gl:glg hr:hrv hu:hun is:isl lt:lit lv:lav ro:ron sk:slk sl:slv tr:tur'
    .split(' ')
    .map((pair) => pair.split(':')),
);

/** Word forms from the web, in their own case and with no frequencies. */
export function furtherForms(language: string, cache: string): string[] {
  const name = TESSERACT[language];
  if (!name) return [];
  const folder = debianPackage(cache, `tesseract-ocr-${name}`);
  const list = join(folder, 'words.txt');
  if (!existsSync(list)) {
    const model = filesIn(folder).find((file) => file.endsWith('.traineddata')) ?? '';
    const part = join(folder, 'part.');
    execFileSync('combine_tessdata', ['-u', model, part], { stdio: 'pipe' });
    execFileSync('dawg2wordlist', [`${part}lstm-unicharset`, `${part}lstm-word-dawg`, list], { stdio: 'pipe' });
  }
  return readFileSync(list, 'utf8').split('\n');
}

/** Names of people and places, a text for each of Faker's locales. */
export function nameLists(cache: string): string[] {
  const entry = resolve(join(npmPackage(cache, FAKER), 'dist', 'index.cjs'));
  const locales: Record<string, Record<string, unknown>> = createRequire(entry)(entry).allLocales;
  return Object.values(locales).map(({ person, location }) => JSON.stringify([person, location]));
}
