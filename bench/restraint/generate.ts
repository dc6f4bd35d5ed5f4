// Writes damaged and correct cases from text that the model was not trained on. Needs apt-get and npm for the first run.
//   npx tsx bench/restraint/generate.ts CACHE_FOLDER CASES.jsonl [SEED]
import { writeFileSync } from 'node:fs';
import { corpusLines } from '../../build/language/corpus';
import { Random } from '../../build/language/random';
import { hasInvalid } from '../../shared/1-text/invalid-bytes';
import { decodeAll, encodeAll } from '../../shared/2-codecs/base/whole';
import { getCodec } from '../../shared/2-codecs/registry';
import type { Case } from '../accuracy/cases';

type Mistake = readonly [writtenAs: string, readAs: string];

const LEGACY: Record<string, string> = {
  'fr de es pt it da is ca sv fi nl vi hi': '',
  'pl cs hu sk hr sl ro': 'windows-1250 iso-8859-2',
  tr: 'windows-1254',
  'lt lv et': 'windows-1257',
  'ru bg': 'windows-1251 koi8-r ibm866',
  'uk sr': 'windows-1251',
  el: 'windows-1253 iso-8859-7',
  he: 'windows-1255',
  'ar fa': 'windows-1256',
  th: 'windows-874',
  zh_CN: 'gbk',
  zh_TW: 'big5',
  ja: 'shift_jis euc-jp',
  ko: 'euc-kr',
};
const WESTERN = ['windows-1252', 'iso-8859-1'];
const DOS = ['ibm437', 'ibm850'];
const CYRILLIC = ['windows-1251', 'koi8-r', 'ibm866'];
const OTHER = [...DOS, ...CYRILLIC, 'macintosh', 'windows-1250', 'iso-8859-2', 'gbk', 'shift_jis', 'big5', 'euc-kr'];
const ROUNDS = 20;

const [cache, output, seed = '1'] = process.argv.slice(2);
if (!output) throw new Error('Name a folder to keep the downloaded packages in, and the file to write.');
const random = new Random(Number(seed));
const corpus = corpusLines('heldout', cache);
const cases: Case[] = [];

/** Undefined where a mistake would lose a character. */
function garble(text: string, mistakes: readonly Mistake[]): string | undefined {
  let result = text;
  for (const [writtenAs, readAs] of mistakes) {
    const bytes = encodeAll(getCodec(writtenAs), result);
    if (!bytes || decodeAll(getCodec(writtenAs), bytes) !== result) return undefined;
    result = decodeAll(getCodec(readAs), bytes);
    if (hasInvalid(result)) return undefined;
  }
  return result;
}

function addCase(group: string, language: string, input: string | undefined, expected: string): void {
  const kind = group === 'clean' ? 'clean' : 'repair';
  if (input === undefined || (kind === 'repair' && input === expected)) return;
  const hex = Buffer.from(input).toString('hex');
  cases.push({
    id: `${language}-${cases.length}`,
    group,
    kind,
    encoding: 'utf-8',
    input_hex: hex,
    expected_text: expected,
  });
}

function addRound(language: string, legacy: readonly string[], line: () => string): void {
  const damage = (group: string, text: string, ...mistakes: Mistake[]): void =>
    addCase(`repair/${group}`, language, garble(text, mistakes), text);
  const western = (): Mistake => ['utf-8', random.pick(WESTERN)];
  damage('utf-8-as-western', line(), western());
  damage('utf-8-as-other', line(), ['utf-8', random.pick(OTHER)]);
  damage('twice', line(), western(), western());

  const rows = Array.from({ length: 6 }, line);
  const mistake = western();
  const partly = rows.map((row, index) => (index % 3 === 0 ? garble(row, [mistake]) : row));
  addCase('repair/some-rows', language, partly.join(''), rows.join(''));

  const capitals = line()
    .trim()
    .split(' ')
    .slice(0, 1 + random.below(5))
    .join(' ')
    .toUpperCase();
  const shouted = random.pick([`${capitals}…`, `«${capitals}»`, `“${capitals}”`, `„${capitals}“`]);
  addCase('clean', language, shouted, shouted);

  if (legacy.length === 0) return;
  const writtenAs = random.pick(legacy);
  const readAs = random.pick([...WESTERN, ...DOS, ...(CYRILLIC.includes(writtenAs) ? CYRILLIC : [])]);
  damage('legacy, one line', line(), [writtenAs, readAs]);
  damage('legacy, five lines', Array.from({ length: 5 }, line).join(''), [writtenAs, readAs]);
}

for (const [languages, legacy] of Object.entries(LEGACY)) {
  for (const language of languages.split(' ')) {
    const lines = (corpus.get(language) ?? []).filter((line) => line.length >= 12 && /[^\0-\x7f]/.test(line));
    for (let round = 0; round < ROUNDS; round++) {
      addRound(language, legacy.split(' ').filter(Boolean), () => `${random.pick(lines)}\n`);
    }
  }
}
writeFileSync(output, cases.map((item) => `${JSON.stringify(item)}\n`).join(''));
console.log(`${cases.length} cases`);
