import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LOOKALIKES, POSTS } from './testing/informal';
import { garble, repaired } from './testing/repair';

const AS_1252 = ['utf-8', 'windows-1252'];
const western = (text) => garble(text, AS_1252);

const TEXTS = {
  fr: 'Le théâtre ouvre à côté de la forêt, dès février.',
  pl: 'Zamówienie zostało już wysłane, dziękujemy za cierpliwość.',
  tr: 'Siparişiniz yarın sabah kargoya verilecek, teşekkür ederiz. Doğru mu?',
  ru: 'Ваш заказ уже собран и будет доставлен завтра утром.',
  el: 'Η παραγγελία σας θα παραδοθεί αύριο το πρωί.',
  he: 'ההזמנה שלך תישלח מחר בבוקר',
  ar: 'سيتم توصيل طلبك صباح الغد',
  th: 'คำสั่งซื้อของคุณจะถูกจัดส่งพรุ่งนี้',
  zh: '文件保存成功，等待新的请求',
  tw: '您的訂單將於明天上午送達',
  ja: 'ご注文の商品は明日の朝に届きます',
  ko: '주문하신 상품은 내일 아침에 도착합니다',
};

function expectUndone(text, ...hops) {
  const garbled = garble(text, ...hops);
  expect(garbled).not.toBe(text);
  expect(garbled).not.toMatch(/[\udc00-\uddff]/u);
  expect(repaired(garbled)).toBe(text);
}

describe('one mistake', () => {
  it.each(
    'windows-1252 iso-8859-1 iso-8859-2 windows-1250 windows-1251 koi8-r ibm437 ibm850 ibm866 macintosh'.split(' '),
  )('UTF-8 read as %s', (readAs) => {
    expectUndone(TEXTS.fr, ['utf-8', readAs]);
    expectUndone(TEXTS.ja, ['utf-8', readAs]);
  });

  it.each([
    ['gbk', '正在读取配置文件'],
    ['shift_jis', 'こんにちは'],
    ['big5', 'Le café est fermé en été'],
    ['euc-kr', 'Le café est fermé en été'],
  ])('UTF-8 read as %s', (readAs, text) => expectUndone(text, ['utf-8', readAs]));

  it('UTF-8 read as GBK, where two codes show as € or Windows has a private character', () => {
    const garbled = garble('アルバムを再生します', ['utf-8', 'gbk']);
    expect(garbled).toContain('€');
    expect(repaired(garbled)).toBe('アルバムを再生します');
    expect(repaired(garbled.replace('€', '\ue76c'))).toBe('アルバムを再生します');
  });

  it.each([
    ['ru', 'windows-1251'],
    ['ru', 'koi8-r'],
    ['ru', 'ibm866'],
    ['pl', 'windows-1250'],
    ['tr', 'windows-1254'],
    ['el', 'windows-1253'],
    ['he', 'windows-1255'],
    ['ar', 'windows-1256'],
    ['th', 'windows-874'],
    ['zh', 'gbk'],
    ['tw', 'big5'],
    ['ja', 'shift_jis'],
    ['ko', 'euc-kr'],
  ])('%s in %s, read as a Western set', (language, writtenAs) => {
    for (const readAs of ['windows-1252', 'iso-8859-1', 'ibm437', 'ibm850'])
      expectUndone(TEXTS[language], [writtenAs, readAs]);
  });

  it('Cyrillic sets read as one another', () => {
    const sets = ['windows-1251', 'koi8-r', 'ibm866'];
    for (const writtenAs of sets) {
      for (const readAs of sets.filter((set) => set !== writtenAs)) expectUndone(TEXTS.ru, [writtenAs, readAs]);
    }
  });

  it.each(['utf-16le', 'utf-16be'])('%s read as bytes', (writtenAs) => {
    expectUndone(`${TEXTS.fr}\r\n${TEXTS.ru}\r\n`, [writtenAs, 'windows-1252']);
  });

  it.each(['utf-16le', 'utf-16be'])('bytes read as %s', (readAs) => {
    expectUndone('The order has been sent to the café today', ['utf-8', readAs]);
  });

  it('UTF-8 read by an older table of Mac Roman', () => {
    const garbled = iconv.decode(Buffer.from('Выключение системы'), 'macintosh');
    expect(garbled).toContain('\u2126');
    expect(repaired(garbled)).toBe('Выключение системы');
  });

  it('in a file that is valid from end to end, also the words that read oddly', () => {
    expectUndone(`${TEXTS.fr}\n${TEXTS.ru}\nsym = symᵢ\nР\n`, AS_1252);
    expectUndone(`${TEXTS.zh.repeat(9)}\n${TEXTS.ja}\n"跋"\n`, AS_1252, AS_1252);
  });

  it('CESU-8 surrogates', () => expectUndone('so funny 😂😂', ['cesu-8', 'windows-1252']));
});

describe('chains', () => {
  it.each([
    ['fr', [AS_1252, AS_1252]],
    ['fr', [AS_1252, AS_1252, AS_1252]],
    ['fr', [['utf-8', 'macintosh'], AS_1252]],
    ['ru', [['windows-1251', 'windows-1252'], AS_1252]],
    [
      'ru',
      [
        ['koi8-r', 'windows-1251'],
        ['windows-1251', 'windows-1252'],
      ],
    ],
    ['zh', [['gbk', 'iso-8859-1'], AS_1252, ['utf-8', 'ibm437']]],
  ])('%s through %j', (language, hops) => expectUndone(TEXTS[language], ...hops));
});

describe('partial damage', () => {
  it.each([
    'Notícias > {II Divisão - Série B} > Classificação',
    'naïve {café}',
    '¯\\_(ツ)_/¯ it{’}s over',
    '1;{Hélène};Besançon\n2;Zoë;Köln\n3;{Søren};{Århus}',
    '{Привет}, мир',
  ])('%j', (marked) => {
    expect(repaired(marked.replace(/\{(.*?)\}/g, (_, part) => western(part)))).toBe(marked.replace(/[{}]/g, ''));
  });

  it('two kinds in one file, beside correct lines', () => {
    const lines = [western(TEXTS.fr), garble(TEXTS.ru, ['windows-1251', 'windows-1252']), TEXTS.pl, TEXTS.fr];
    expect(repaired(lines.join('\n'))).toBe([TEXTS.fr, TEXTS.ru, TEXTS.pl, TEXTS.fr].join('\n'));
  });

  it('a Western name beside a garbled Russian field', () => {
    const city = garble('Москва столица', ['windows-1251', 'windows-1252']);
    expect(repaired(`1;${western('Müller')};${city};Genève`)).toBe('1;Müller;Москва столица;Genève');
  });

  it('a run too short to prove anything is repaired by the evidence of the others', () => {
    const asLatin = (text) => garble(text, ['windows-1251', 'windows-1252']);
    expect(repaired(asLatin('и'))).toBe('è');
    const words = TEXTS.ru.replaceAll(' ', '\n');
    expect(repaired(asLatin(words))).toBe(words);
  });

  it('a few rows among many', () => {
    const rows = Array.from({ length: 80 }, (_, row) => `${row};${row % 40 === 7 ? TEXTS.zh : TEXTS.fr}`);
    const garbled = rows.map((row) => (row.endsWith(TEXTS.zh) ? garble(row, ['gbk', 'windows-1252']) : row));
    expect(repaired(garbled.join('\n'))).toBe(rows.join('\n'));
  });
});

describe('what happens to garbled text afterwards', () => {
  it.each([
    ['voilÃ  le rÃ©sultat', 'voilà le résultat'],
    ['RDV Ã  18h', 'RDV à 18h'],
    ['Price:Â $20', 'Price:\xa0$20'],
    ['Il est dÃ©jÃ Ã sa place', 'Il est déjà à sa place'],
    ['graÃ§as Ã quele senhor e Ã s famÃ\xadlias', 'graças àquele senhor e às famílias'],
    ['so good ðŸ˜ ok', 'so good 😠 ok'],
    ['Ã¨ una bella cittÃ', 'è una bella città'],
  ])('a no-break space became a space, or went: %j', (garbled, text) => expect(repaired(garbled)).toBe(text));

  it.each(['?', '\ufffd'])('a byte became %j, and nothing is invented for it', (mark) => {
    expect(repaired(`quotedâ€${mark} cafÃ©`)).toBe('quoted\ufffd café');
  });

  it.each(['?', '\ufffd', ''])('the last byte of a closing quote became %j, and its partner tells', (mark) => {
    expect(repaired(`He said â€œhelloâ€${mark} and left.`)).toBe('He said “hello” and left.');
    expect(repaired(`Itâ€™s â€œfineâ€${mark}. She said â€œnoâ€${mark}, twice.`)).toBe(
      'It’s “fine”. She said “no”, twice.',
    );
  });

  it('a closing quote without its last byte or its partner is no dagger', () => {
    expect(repaired('itâ€™s overâ€ he said')).toBe('it’s overâ€ he said');
  });

  it('so many bytes were lost that a repair would only destroy the rest', () => {
    const garbled = iconv.decode(Buffer.from('今天天氣很好我們去公園'), 'cp950');
    expect(repaired(garbled)).toBe(garbled);
  });

  it('a U+FFFD was garbled', () => expect(repaired('cafï¿½ noir')).toBe('caf\ufffd noir'));
});

describe('informal text', () => {
  it('is repaired on the evidence of one post', () => {
    expect(POSTS.map((post) => repaired(western(post)))).toEqual(POSTS);
  });

  it('stays as it is when it is correct, line by line and as a file', () => {
    const lines = [...LOOKALIKES, ...POSTS];
    expect(lines.map((line) => repaired(line))).toEqual(lines);
    expect(repaired(lines.join('\n')).split('\n')).toEqual(lines);
  });
});

it('leaves noise alone', () => {
  let state = 1;
  const next = () => {
    state = (state * 48_271) % 2_147_483_647;
    return String.fromCharCode(0x20 + (state % 0xe0));
  };
  const noise = Array.from({ length: 3000 }, next).join('');
  expect(repaired(noise, { kind: 'mojibake', chains: [], others: true })).toBe(noise);
});

describe('a few lines among many sound ones', () => {
  // A word that recurs counts once, so each line gets one of its own.
  const ENDINGS = 'ra re ri ro ta te ti to la le li lo ma me mi mo na ne ni no'.split(' ');
  const among = (sound, line) =>
    [
      ...Array.from(
        { length: 300 },
        (_, index) => `${index} ${sound.replaceAll('#', ENDINGS[index % 20] + ENDINGS[Math.floor(index / 20)])}`,
      ),
      line,
    ].join('\n');

  it.each([
    ['La dernière leçon était déjà très ré#.', '<keys>êîûâôïäëöüÊÎÛÂÔÏÄËÖÜ</keys>'],
    ['Übung für größere Wör#.', 'öäö öäö äöä äöä äöä öäö öäö öäöä äöäö'],
  ])('are not turned into another script: %s', (sound, line) => {
    expect(repaired(among(sound, line)).split('\n').at(-1)).toBe(line);
  });

  it('are repaired into the script of the rest', () => {
    const line = 'Спасибо за быструю доставку товара';
    const text = among(
      'Добрый день, заказ уже собран и скоро будет у вас.',
      garble(line, ['windows-1251', 'windows-1252']),
    );
    expect(repaired(text).split('\n').at(-1)).toBe(line);
  });
});
