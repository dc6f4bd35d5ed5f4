import { describe, expect, it } from 'vitest';
import { garble, repaired } from '../../4-steps/mojibake/testing/repair';
import { automaticRepair, suggestRepairs } from '../suggestions/repairs';
import { sureTidyings } from '../suggestions/tidyings';
import { garbled } from './garbled';

/** Each doubtful stretch that `--repair` leaves, with its readings. */
function doubtsIn(original) {
  const applied = { ...automaticRepair([original]), enabled: true };
  const text = repaired(original, applied);
  const context = { recipe: { steps: [applied] }, repair: automaticRepair([text]) };
  const doubter = garbled.create(garbled.plan(context, [text]), context);
  const doubts = doubter.find({ text });
  expect(doubter.isIdle(Buffer.from(text))).toBe(doubts.length === 0);
  return doubts.map(({ from, to, readings }) => [text.slice(from, to), ...readings().map((other) => other.text)]);
}

it.each([
  ['Treèiadienis', ['Treèiadienis', 'Trečiadienis']],
  ['itâ€™s overâ€ he said', ['overâ€', 'over”']],
  ['the cafÃ© â€" and its crÃ¨me', ['â€"', '–', '—']],
])('doubts what is not sure in %j, and offers its readings', (text, [stretch, ...readings]) => {
  const [[found, ...offered], ...others] = doubtsIn(text);
  expect([found, others]).toEqual([stretch, []]);
  expect(offered.slice(0, readings.length).sort()).toEqual(readings);
});

describe('text that the model does not know', () => {
  it.each([
    `1,President,MARIA CASTAÑEDA,DEM\n`.repeat(50),
    'Dës Säit ass déi éischt, déi mir géi weisen.\nFir déis Ännerung ze späicheren',
    'Gđa\nGđica\ngđa.\ngđica.',
    'const word = /[a-ząćęłńóśźż]+/;',
    '| ㄱ | ㄲ | ㄳ | ㄴ | ㄵ | ㄶ | ㄷ | ㄸ |',
    'TEXT runtime·open(SB)\nCALL runtime·pread(SB)\nCALL runtime·exit(SB)\nTEXT main·foo(SB)',
    "upper('ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ', 'üñí©öðé')",
  ])('is left alone: %j', (text) => expect(repaired(text)).toBe(text));

  it('is in no doubt once a repair has left nothing', () => {
    expect(doubtsIn(garble('Zamówienie zostało już wysłane, dziękujemy.', ['windows-1250', 'windows-1252']))).toEqual(
      [],
    );
  });
});

describe('thin evidence among sound text', () => {
  const among = (line) => `Le comité s’est réuni à Genève.\nLes élèves préfèrent l’été.\n${line}\nDéjà vu, bien sûr.\n`;

  it.each([
    'letter 194Â Latin capital\n(?Ã . "A~")',
    'the four of "‘’“”", in order',
    'pred (s≤s m≤n) = m≤n',
    "['ТО', 'ТК']",
    'емес¤¤¤сан',
    "'mayıs', 'mayýs'\n'şubat', 'þubat'\n'ağustos', 'aðustos'\n'kasım', 'kasým'",
    "['Ã©' => 'é', 'Ã¨' => 'è', 'â€™' => '’']",
    'Mеsеc, Nеdеlja, Slеdеći',
    "'[metadata] description = éàïôñ', encoding='utf-8'",
  ])('changes nothing: %j', (line) => {
    expect(repaired(among(line))).toBe(among(line));
    if (!line.includes('Â')) expect(repaired(line)).toBe(line);
  });

  it.each([
    ['Ã©', 'é'],
    ['voilÃ le', 'voilà le'],
    ['clickæ—¶', 'click时'],
  ])('is enough for %j', (line, text) => expect(repaired(among(line))).toBe(among(text)));

  it.each(['×àò-áîêñ', 'JÈrÙme', 'K”ln', 'ZŸrich', 'Genиve', 'ãã¡ã¤ã«', '×××¨×¢', 'âBESCHERMDâ'])(
    'leaves %j in doubt',
    (line) => {
      expect(repaired(among(line))).toBe(among(line));
      expect(doubtsIn(among(line))).not.toEqual([]);
    },
  );

  it.each(['\\fIсписок\\fP', 'Francesco Potortì', 'ÀàÁáÂâÃãÅåÆæÇç', 'if m≤n'])('does not doubt %j', (line) =>
    expect(doubtsIn(line)).toEqual([]),
  );
});

it.each([
  ['DESCRIPTION:CafÃ\r\n © ouvert Ã©tÃ©', 'DESCRIPTION:CafÃ\r\n © ouvert été'],
  ['> itâ\n> €™s a cafÃ©', '> itâ\n> €™s a café'],
])('guesses nothing where a line was wrapped inside a character: %j', (text, result) => {
  expect(repaired(text)).toBe(result);
  expect(doubtsIn(text)).not.toEqual([]);
});

it('explains a repair by the commonest mistake that gives its text', () => {
  const [first, ...others] = suggestRepairs([garble('Ваш заказ уже собран', ['koi8-r', 'windows-1251'])], 'utf-8');
  expect([first.explanation, others]).toEqual(['Written as KOI8-R, read as Windows-1251, saved as UTF-8', []]);
});

it.each([
  ['BOM: "\ufeff",', ['c1-control']],
  ['text.replace(/^\ufeff/, "")', ['c1-control']],
  ['newline = "[\\v\\f\x85\\u2028]"', ['inner-bom']],
  ['{"sourcesContent":["one","\ufefftwo"]}', ['c1-control']],
  ['let x = 7 * 2\x85/ 3;', ['inner-bom']],
  ['NO CARRIER $$@@!!\x91\x9c\x9c/!', ['inner-bom']],
  ["0x80 'Â€'\n0x82 'Â‚'\n0x83 'Âƒ'\n0xe9 'Ã©'", ['inner-bom']],
  ['It\x92s Ð\x9fÑ\x80Ð¸Ð²ÐµÑ\x82 Ð¼Ð¸Ñ\x80', ['c1-control', 'inner-bom']],
  ['a\n\ufeffb', ['c1-control', 'inner-bom']],
  ['1\n"\ufeffid","name"', ['c1-control', 'inner-bom']],
  ['It\x92s \x93fine\x94 \x96 5 \x80', ['c1-control', 'inner-bom']],
])('tidies no character that %j has as a value', (text, types) => {
  expect(sureTidyings([text], automaticRepair([text])).map(({ what }) => what)).toEqual(types);
});
