import { describe, expect, test } from 'vitest';
import { isCommon, priorOf } from '../../3-language/priors';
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

  test('names a rival that the user may have had in mind', async () => {
    const { candidates } = await detected(encoded('Утром мы вышли из дома и долго шли вдоль реки.\n', 'koi8-r'));
    expect(candidates.filter(({ encoding }) => !isCommon(priorOf(encoding)))).toEqual([]);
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

describe('text that is not prose in a common language', () => {
  const rows = (separator: string, quote = '') =>
    ['id first town', '1 John Leeds', '2 Mary York', '3 Peter Bath', '4 Ann Hull']
      .map((row) => `${quote}${row.replaceAll(' ', quote + separator + quote)}${quote}\r\n`)
      .join('');

  test.each([
    ['a table parted by a sign', 'windows-1252', rows('¬')],
    ['a table quoted with a letter', 'windows-1252', rows('\x14', 'þ')],
    ['numbered copies of a line', 'windows-1251', Array.from({ length: 30 }, (_, n) => `№${n}; ${TEXTS.ru}`).join('')],
    ['a tree of folders', 'ibm437', '; Layout\n;   ├───BIN\n;   │   └───OLD\n;   └───TEMP\n'],
    ['frames that are UTF-8 by chance', 'ibm437', '│┌────┐\n├┤Open│\n│└────┘\n│┌─────┐\n├┤Close│\n│└─────┘\n'],
    ['shading', 'ibm437', ';▒▒▒▒▒▒▒▒ Sound ▒▒▒▒▒▒▒▒\n;░░░░░░ beep ░░░░░░\n'],
    ['half-width kana', 'shift_jis', '12,ﾔﾏﾀﾞ ﾀﾛｳ,150\n13,ｶ)ﾐﾄﾞﾘｼﾖｳｼﾞ,820\n14,ｽｽﾞｷ ﾊﾅｺ,43\n'],
    ['one sign among many numbers', 'gbk', `（120），${Array.from({ length: 99 }, (_, n) => 83 * n).join('，')}`],
    ['a sign before names in code', 'windows-1252', 'TEXT\t·Syscall(SB)\nTEXT\t·RawSyscall(SB)\nTEXT\t·Seek(SB)\n'],
    ['a no-break space after a word', 'windows-1252', 'Attorney General\u00a0,,Ken Smith,174\n'],
    ['a spaced heading', 'windows-1250', '; M Ł O D S Z Y  B A J T\n'],
    ['a declared sample of letters', 'windows-1252', '<meta charset="iso-8859-1">\n<p>Letters: èéëïüñçßøÅ</p>\n'],
    ['Kurmanji', 'windows-1254', 'Ev pel nayê vekirin, dîsa biceribîne.\nSazkirin bi dawî bû û her tişt amade ye.\n'],
  ])('%s keeps its characters', async (_, encoding, text) => {
    const found = await detected(encoded(text, encoding));
    expect(found.text).toBe(text.normalize());
    expect(found.rescue).toBeUndefined();
  });

  test('KOI8-R with a few marks from Windows is KOI8-R', async () => {
    const page = [
      encoded(TEXTS.ru, 'koi8-r'),
      latin1('\x93'),
      encoded('Почта', 'koi8-r'),
      latin1('\x94 \x97 5 \x9a\n'),
    ];
    expect((await detected(page)).reading).toEqual({ encoding: 'koi8-r', regions: [] });
  });

  test('a line that nothing explains lowers the certainty', async () => {
    const found = await detected([
      encoded(TEXTS.ru, 'windows-1251'),
      latin1('\xfa\xdc\xb8\xd9\xfa\xbd\xdc\xfb\xa5\xda\xf9\x83\xdb\x9f\n'),
    ]);
    expect(found.encoding).toBe('windows-1251');
    expect(found.certainty).not.toBe('certain');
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
