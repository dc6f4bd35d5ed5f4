import { describe, expect, test } from 'vitest';
import { encodingsOf } from '../../5-recipe/reading';
import { detected, encoded, TEXTS, textIn } from './testing/files';

const LINES = {
  'windows-1251': `${TEXTS.ru}${TEXTS.uk}Сумма заказа\nАдрес доставки\n`,
  'windows-1252': `${TEXTS.fr}${TEXTS.de}Numéro de commande\n`,
  'windows-1255': `${TEXTS.he}כתובת למשלוח\n`,
  shift_jis: `${TEXTS.ja}配送先の住所\n`,
};

async function repaired(parts: [text: string, encoding: string][]) {
  const { bytes, reading, rescue } = await detected(parts.map(([text, encoding]) => encoded(text, encoding)));
  return [textIn(bytes, rescue ?? reading), parts.map(([text]) => text).join('')];
}

describe('a short stray line', () => {
  test.each([
    ['windows-1251', 'Il pacco non può essere spedito', 'windows-1252'],
    ['windows-1252', 'Pošiljka će stići sutra', 'windows-1250'],
    ['windows-1252', 'Der Dienst läuft bereits', 'ibm850'],
    ['shift_jis', 'Выбрать другой адрес', 'koi8-r'],
  ])('in %s: %s', async (main, line, encoding) => {
    const own: [string, string] = [LINES[main].repeat(5), main];
    const [text, expected] = await repaired([own, [`${line}\n`, encoding], own]);
    expect(text).toBe(expected);
  });

  test('an abbreviation stays in the set of its line', async () => {
    const own = `Уровень сигнала (дБ)\n${'Да, это так (или нет)\n'.repeat(2)}${TEXTS.ru.repeat(2)}`;
    const [text, expected] = await repaired([
      [own, 'windows-1251'],
      [TEXTS.ru.repeat(4), 'koi8-r'],
    ]);
    expect(text).toBe(expected);
  });
});

test('words of another language need no set of their own where the text is the same', async () => {
  const text = `Početak\n${'Größe,für die Prüfung,Änderung,nicht möglich,la durée,le résumé,déconnecté,información'.replaceAll(',', '\n')}\n`;
  const found = await detected(encoded(`<meta charset="iso-8859-2">\n${text}`, 'iso-8859-2'));
  expect([found.encoding, found.rescue]).toEqual(['iso-8859-2', undefined]);
});

test.each([
  ['windows-1251', 'Miсrosoft Offiсe\nIntеrnet Explоrer'],
  ['windows-1251', 'дБ\n± 5'],
  ['windows-1252', 'Niccolò Forlì\nÞórður Guðjónsson\nMiloš Žižek'],
  ['windows-1255', '\u200f\u200esftp\n\u200fWPA'],
  ['shift_jis', 'count週間\nDebug表示'],
])('no second set is seen in %s for %j', async (encoding, lines) => {
  const { reading, rescue } = await detected(encoded(`${LINES[encoding]}${lines}\n`, encoding));
  expect(encodingsOf(rescue ?? reading)).toEqual([encoding]);
});

test.each([
  ['windows-1252', 'const unit = "°";\n'],
  ['windows-1252', '<a href="#top" title="Link to this heading">¶</a>\n'],
  ['windows-1252', '"id"¬"name"\n"1"¬"John"\n"2"¬"Mary"\n'],
  ['macintosh', 'Use the first one – it is faster.\n'],
  ['ibm850', '// Copyright © 2019 The authors\n'],
  ['windows-1253', 'Άνοιγμα αρχείου\n'],
  ['iso-8859-7', 'Άνοιγμα αρχείου\n'],
])('a sign or two in %s: %j', async (encoding, text) => {
  expect((await detected(encoded(text, encoding))).text).toBe(text);
});

test.each([
  'P4 64 64\n',
  '#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8 +X 8\n',
  'SIMPLE  =                    T'.padEnd(2880),
  'NRRD0004\ntype: uchar\nencoding: raw\n\n',
  'YUV4MPEG2 W64 H64 F25:1\nFRAME\n',
])('bright pixels after a header of text are no text: %#', async (header) => {
  const pixels = Uint8Array.from({ length: 256 }, (_, index) => 0xe0 + ((index * 7) % 24));
  expect((await detected([header, pixels])).content).toBe('binary');
});
