import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { encodingsOf } from '../../5-recipe/reading';
import { withGroupAs } from '../../5-recipe/regions';
import { resumeBefore } from '../../6-pipeline/general/resume';
import { SourceDecoder } from '../../6-pipeline/general/source-decoder';
import { SMALL_FILE } from './sampling';
import { detected, encoded, TEXTS, textIn } from './testing/files';

const SETS = {
  en: 'utf-8',
  de: 'utf-8',
  fr: 'windows-1252',
  pl: 'windows-1250',
  ru: 'windows-1251',
  el: 'windows-1253',
  he: 'windows-1255',
  ja: 'shift_jis',
};

function fileOf(languages: string, end = (_index: number) => '\n') {
  const lines = languages.split(' ').map((language, index) => [TEXTS[language].trim() + end(index), SETS[language]]);
  return { parts: lines.map(([text, set]) => encoded(text, set)), text: lines.map(([text]) => text).join('') };
}

describe('several legacy sets', () => {
  test.each(['fr ru', 'fr pl fr pl', 'ru el he', 'de fr ru ja de fr ru ja', 'ja ja en he'])(
    'lines of %s',
    async (languages) => {
      const { parts, text } = fileOf(languages);
      const { bytes, reading, rescue, certainty } = await detected(parts);
      expect(textIn(bytes, rescue ?? reading)).toBe(text);
      expect(certainty).not.toBe('certain');
    },
  );

  test('columns', async () => {
    const { parts, text } = fileOf('ru el fr ru el fr', (index) => ';|\n'[index % 3]);
    expect((await detected(parts)).text).toBe(text);
  });

  test('one name in another set leaves the reading as it is, and a repair can read it', async () => {
    const table = 'id;name;town\n1;Hélène;Besançon\n2;Jürgen;Köln\n3;José;Málaga\n';
    const { bytes, reading, rescue, candidates } = await detected([
      encoded(table, SETS.fr),
      encoded('4;Anna;Łódź\n', SETS.pl),
    ]);
    expect(encodingsOf(reading)).toEqual([SETS.fr]);
    expect(candidates[0].sameText).not.toContain('iso-8859-1');
    expect(textIn(bytes, rescue)).toBe(`${table}4;Anna;Łódź\n`);
  });

  test('UTF-16 before or after them', async () => {
    const { parts, text } = fileOf('de fr ru de fr ru');
    const wide = encoded(TEXTS.en, 'utf-16le');
    expect((await detected([...parts, wide])).text).toBe(text + TEXTS.en);
    expect((await detected([Buffer.of(0xff, 0xfe), wide, ...parts])).text).toBe(TEXTS.en + text);
  });

  test('one stray line is found among megabytes that have all of its bytes', async () => {
    const russian = encoded(
      `${TEXTS.ru}${TEXTS.ru.toUpperCase()}съешь же ещё этих мягких французских булок да выпей чаю\n`,
      SETS.ru,
    );
    const pages = Buffer.alloc(russian.length * Math.ceil(SMALL_FILE / russian.length), russian);
    const { reading } = await detected([pages, encoded(TEXTS.he, SETS.he), pages]);
    expect(encodingsOf(reading)).toEqual([SETS.ru, SETS.he]);
    expect(reading.regions).toEqual([]);
  });

  test('a line that either set could read goes with its block', async () => {
    const blocks = [
      [`${TEXTS.fr.repeat(9)}è\n${TEXTS.fr}`, SETS.fr],
      [`${TEXTS.ru.repeat(9)}и\n${TEXTS.ru}`, SETS.ru],
    ];
    const found = await detected(blocks.map(([text, set]) => encoded(text, set)));
    expect(found.text).toBe(blocks.map(([text]) => text).join(''));
  });

  test('a MIME part is read as it declares, however short', async () => {
    const parts = [
      [TEXTS.fr, 'iso-8859-1'],
      ['да\n', 'koi8-r'],
      ['č\n', 'iso-8859-2'],
    ].map(([text, set]) => [`--b1\nContent-Type: text/plain;\n charset=${set}\n\n${text.replace('’', "'")}`, set]);
    const head = 'Content-Type: multipart/mixed; boundary=b1\n\n';
    const found = await detected([head, ...parts.map(([text, set]) => encoded(text, set))]);
    expect(found.text).toBe(head + parts.map(([text]) => text).join(''));
  });

  test('a group is read anew with the same lines in it', async () => {
    const { bytes, reading } = await detected(fileOf('fr ru el').parts);
    const changed = withGroupAs(reading, SETS.ru, 'koi8-r');
    expect(textIn(bytes, changed)).toBe(
      TEXTS.fr + new TextDecoder('koi8-r').decode(encoded(TEXTS.ru, SETS.ru)) + TEXTS.el,
    );
    expect(withGroupAs(changed, 'koi8-r', SETS.ru)).toEqual(reading);
    expect(withGroupAs(withGroupAs(reading, SETS.ru, SETS.fr), SETS.el, SETS.fr)).toEqual({
      encoding: SETS.fr,
      regions: [],
    });
  });

  test('the text is the same from any offset and in any chunks, also in overlong lines', () => {
    const mixedWith = ['utf-8', SETS.fr, SETS.ru, SETS.ja].map((encoding) => ({ encoding }));
    const reading = { encoding: 'utf-8', mixedWith, regions: [] };
    const pieces = [
      ...[' ', ';', '|', '\n', 'x'.repeat(1100), 'é', '倉庫'].map((text) => Buffer.from(text)),
      ...['fr', 'ru', 'ja'].flatMap((name) =>
        [4, 1500].map((length) =>
          encoded(
            TEXTS[name]
              .replace(/[.;\n]/g, '')
              .repeat(60)
              .slice(0, length),
            SETS[name],
          ),
        ),
      ),
    ];
    const files = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 9 });
    const property = fc.property(files, fc.nat(), fc.integer({ min: 40, max: 2500 }), (parts, place, size) => {
      const bytes = Buffer.concat(parts);
      const whole = new SourceDecoder(reading, { offset: 0, state: 0 }).decode(bytes, true);
      const from = resumeBefore(memorySource(bytes), reading, place % bytes.length);
      const decoder = new SourceDecoder(reading, from);
      let text = '';
      for (let at = from.offset; at < bytes.length; at += size)
        text += decoder.decode(bytes.subarray(at, at + size), at + size >= bytes.length).text;
      expect(text).toBe(whole.text.slice(whole.starts.findIndex((start) => start >= from.offset)));
    });
    fc.assert(property, { numRuns: 60 });
  });
});
