import { describe, expect, test } from 'vitest';
import { detected, encoded, latin1, TEXTS } from './testing/files';

const ENCODINGS: Record<string, string> = {
  fr: 'windows-1252 macintosh',
  de: 'windows-1252 ibm850 macintosh hp-roman8 ibm273 ibm500 utf-7',
  pl: 'windows-1250 iso-8859-2 ibm852 x-mac-ce',
  lt: 'windows-1257 iso-8859-4 ibm775',
  tr: 'windows-1254 ibm857 ibm1026',
  vi: 'windows-1258 viscii',
  ru: 'windows-1251 koi8-r ibm866 iso-8859-5 x-mac-cyrillic ibm855 utf-7',
  uk: 'windows-1251 koi8-u ibm1125',
  el: 'windows-1253 ibm737 ibm869 ibm875',
  he: 'windows-1255 ibm862 ibm424',
  ar: 'windows-1256 iso-8859-6 ibm720',
  th: 'windows-874',
  ja: 'shift_jis euc-jp iso-2022-jp',
  zh: 'gbk hz-gb-2312',
  tw: 'big5',
  ko: 'euc-kr johab iso-2022-kr',
  en: 'ibm037',
};

describe.each(Object.entries(ENCODINGS))('one line of %s', (language, encodings) => {
  test.each(encodings.split(' '))('is read right from %s', async (encoding) => {
    expect((await detected(encoded(TEXTS[language], encoding))).text).toBe(TEXTS[language]);
  });
});

describe('the conclusion', () => {
  test('shows encodings that give the same text as one candidate', async () => {
    const { candidates } = await detected(encoded(TEXTS.de, 'windows-1252'));
    expect(candidates[0]).toMatchObject({ encoding: 'windows-1252', preview: TEXTS.de.trim() });
    expect(candidates[0].sameText).toEqual(expect.arrayContaining(['iso-8859-1', 'iso-8859-15']));
    expect(new Set(candidates.map(({ preview }) => preview)).size).toBe(candidates.length);
  });

  test('quotes a word of the file as its reason', async () => {
    const found = await detected(encoded(TEXTS.pl, 'iso-8859-2'));
    expect(found.reason).toBe('it reads best this way: “opuściła”, where Windows-1250 gives “opu¶ciła”');
  });

  test('is certain of a sentence', async () => {
    const found = await detected(encoded(TEXTS.ru, 'koi8-r'));
    expect(found.certainty).toBe('certain');
    expect(found.candidates[0].confidence).toBeGreaterThan(0.999);
  });

  test('is a close call on one byte', async () => {
    const found = await detected(latin1('id;mark\n1;\xe8\n'));
    expect(found).toMatchObject({ certainty: 'close-call', reason: expect.stringContaining('little to go on') });
    expect(found.candidates[0].confidence).toBeLessThan(0.9);
  });

  test('is never certain of a list of single letters', async () => {
    const layout = Array.from({ length: 60 }, (_, index) => `${index}\t${String.fromCharCode(0xc0 + index)}\n`);
    expect((await detected(latin1(layout.join('')))).certainty).not.toBe('certain');
  });
});

describe('little evidence', () => {
  test.each(['© 2024', '3 × 4', '25°C', '£5', '½ cup', 'it’s', 'don´t', '10\u00a0kg', 'café', 'Søren'])(
    'English with %s is Windows-1252',
    async (words) => {
      const text = `${TEXTS.en}Note: ${words} on the label.\n`;
      expect((await detected(encoded(text, 'windows-1252'))).text).toBe(text);
    },
  );

  test('a sign at the start of a word is a misread letter', async () => {
    const text = 'La mise en œuvre est prévue cet été.\n';
    expect((await detected(encoded(text, 'iso-8859-15'))).text).toBe(text);
  });

  test('no-break spaces favour no encoding', async () => {
    const text = `${'Chapter Section Table Figure Example'.replace(/\w+/g, '$&\u00a01')}\nPočetak\n`;
    expect((await detected(encoded(text, 'windows-1250'))).text).toBe(text);
  });

  test('a bar between fields is no exclamation mark in EBCDIC', async () => {
    const text = 'copper pipe|15 mm|in stock\nsteel bolt|8 mm|sold out\n';
    for (const encoding of ['ibm037', 'ibm500']) expect((await detected(encoded(text, encoding))).text).toBe(text);
  });

  test('markup tells code pages of EBCDIC apart', async () => {
    const text = '<!DOCTYPE html>\n<body link="#0000FF">See [1] for the &#8220;full list&#8221; of parts</body>\n';
    for (const encoding of ['ibm037', 'ibm500']) expect((await detected(encoded(text, encoding))).text).toBe(text);
  });
});

describe('double-byte text', () => {
  const SENTENCES = [
    '今朝はとても寒かったので駅まで歩かずにバスに乗りました',
    '図書館で借りた本を来週の火曜日までに返す必要があります',
    '新しい店の料理は安くておいしいと近所で評判になっています',
    '会議の資料は前の日までに共有の場所へ入れておいてください',
    '山の上から見える海の景色は言葉にできないほど美しかった',
    '電車が遅れたため約束の時間に間に合いませんでした',
    '子供たちは公園で日が暮れるまで元気に遊んでいました',
  ];

  test('is not lost to a byte that is missing from its first line', async () => {
    const bytes = encoded(`${SENTENCES.join('')}\n${SENTENCES.join('\n')}\n`, 'euc-jp');
    expect((await detected(bytes.subarray(1))).encoding).toBe('euc-jp');
  });

  test('is not lost to a set in which all of it is invalid', async () => {
    const text = `${SENTENCES.join('\n')}\n`;
    expect(await detected(encoded(text, 'shift_jis'))).toMatchObject({ text, certainty: 'certain' });
  });

  test.each([
    ['shift_jis-2004', 'ja', '© À'],
    ['euc-jis-2004', 'ja', '♨ ☎'],
    ['iso-2022-jp-2', 'ja', '한국'],
    ['iso-2022-jp-ext', 'ja', '®'],
    ['gb18030', 'zh', '🙂'],
  ])('is %s if a late character needs the larger set', async (encoding, language, rare) => {
    const text = `${TEXTS[language].repeat(100)}${rare}\n`;
    expect(await detected(encoded(text, encoding))).toMatchObject({ encoding, text });
  });
});

describe('seven-bit text', () => {
  test.each([
    ['utf-7', 'ru'],
    ['hz-gb-2312', 'zh'],
    ['iso-2022-jp', 'ja'],
  ])('is %s even if it starts with pages of ASCII', async (encoding, language) => {
    const text = TEXTS.en.repeat(100) + TEXTS[language];
    expect(await detected(encoded(text, encoding))).toMatchObject({ encoding, text });
  });

  test.each([
    'License: ISC+IBM\n',
    'GXYBVITNMYSE@YA@WAXQ',
    '10203040',
    'Write to sales+orders@example.org or call +44 20 7946 0000.\n',
    'key: q83vEjRW+AAEAgME/z8+Pz4/Pj8+ABCD\n',
    'mask = ~{4{1}}; (format t "~{~a~^, ~}" list)\n',
    '\x1b(B\x1b[m done\n',
  ])('%j stays ASCII', async (text) => {
    expect(await detected(text)).toMatchObject({ content: 'ascii', text });
  });
});

describe('one table saved by Windows programs', () => {
  const TABLE = 'Name;Ort;Größe\r\nMüller;Köln;1,82\r\nHélène;Besançon;1,68\r\n';

  test.each([
    ['Excel, CSV; Notepad, ANSI; PowerShell 5, Set-Content', 'windows-1252', ''],
    ['Excel, CSV UTF-8; Notepad, UTF-8 with BOM; PowerShell 5, -Encoding UTF8', 'utf-8', '\ufeff'],
    ['Excel, CSV (MS-DOS) in Europe; PowerShell, -Encoding OEM', 'ibm850', ''],
    ['Excel, CSV (MS-DOS) in America', 'ibm437', ''],
    ['Excel, CSV (Macintosh)', 'macintosh', ''],
    ['Excel, Unicode Text; Notepad, UTF-16 LE; PowerShell 5, Out-File', 'utf-16le', '\ufeff'],
    ['Notepad, UTF-16 BE; PowerShell, -Encoding BigEndianUnicode', 'utf-16be', '\ufeff'],
    ['Notepad, UTF-8; PowerShell 7', 'utf-8', ''],
    ['PowerShell, -Encoding UTF32', 'utf-32le', '\ufeff'],
    ['PowerShell, -Encoding BigEndianUTF32', 'utf-32be', '\ufeff'],
    ['PowerShell, -Encoding UTF7', 'utf-7', ''],
  ])('gives the same text from %s', async (_, encoding, bom) => {
    expect((await detected(encoded(bom + TABLE, encoding))).text).toBe(TABLE);
  });
});
