import { expect, it } from 'vitest';
import { automaticRepair } from '../../7-analysis/suggestions/repairs';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { causeOf, chainOfCause, explainChain } from './chain/explain';
import { editsOf, garble, repaired } from './testing/repair';

const western = (text) => garble(text, ['utf-8', 'windows-1252']);
const reversed = (text) => [...text].reverse().join('');

const ALTERED = {
  lowercased: (text) => western(text).toLowerCase(),
  normalised: (text) => western(text).normalize('NFKC'),
  'accents-stripped': (text) => western(text).normalize('NFD').replace(/\p{M}/gu, ''),
  'controls-stripped': (text) => garble(text, ['utf-8', 'iso-8859-1']).replace(/[\x80-\x9f]/g, ''),
  'quotes-straightened': (text) => western(text).replace(/[“”„]/g, '"').replace(/[‘’‚]/g, "'"),
  'escapes-stripped': (text) => garble(text, ['iso-2022-jp', 'us-ascii']).replaceAll('\x1b', ''),
  'visual-order': (text) => text.replace(/.+/g, (line) => reversed(line).replace(/\d+/g, reversed)),
};

it.each([
  ['lowercased', 'la société générale a déjà payé\nles élèves français', /lower case/],
  ['lowercased', 'ваш заказ уже собран\nи будет доставлен завтра', /lower case/],
  ['normalised', 'The room wasn’t ready, and we’d liked the café.', /NFKC/],
  ['normalised', 'Die Prüfung für die Schüler beginnt früh.', /NFKC/],
  ['accents-stripped', 'De ingrediënten zijn geïmporteerd.\nHet café is dicht.', /accents/],
  ['controls-stripped', 'Die Straße nach Österreich ist schön.\nGrüße aus der großen Stadt', /C1 controls/],
  ['quotes-straightened', 'New: the AquaSeal™ tap.\nAll FlowMax™ parts are in stock.', /straightened/],
  ['escapes-stripped', 'Subject: 会議\nお世話になっております。\n', /ISO-2022-JP.*ESC/],
  ['visual-order', 'מחירון מוצרים לחודש הקרוב\nלחם שחור פרוס\nמיץ תפוזים 12 שקלים.', /visual order/],
])('undoes garbled text that was %s: %j', (damage, text, explanation) => {
  const damaged = ALTERED[damage](text);
  const step = automaticRepair([damaged]);
  expect(convertInChunks(bytesOf(damaged), recipeOf({ steps: [step] }), 7).output.toString()).toBe(text);
  const cause = editsOf(damaged, step).find((edit) => edit.cause.includes(damage)).cause;
  expect(causeOf(chainOfCause(cause))).toBe(cause);
  expect(explainChain(chainOfCause(cause))).toMatch(explanation);
});

it.each([
  ['Th«ng b¸o vÒ viÖc nghØ lÔ', 'Thông báo về việc nghỉ lễ'],
  ['媛쒕컻 援ъ“\n湲곕낯 援ъ“\n?섍꼍', '개발 구조\n기본 구조\n\ufffd경'],
  ['邨先棡繧定｡ｨ遉ｺ\nmain・峨→ ok', '結果を表示\nmain\ufffdと ok'],
])('brings back what is left of %j', (damaged, text) => expect(repaired(damaged)).toBe(text));

it('does not choose between two dashes that were straightened alike', () => {
  expect(repaired('the cafÃ© â€" and its crÃ¨me')).toBe('the café â€" and its crème');
});

it.each(['echo $Bar(Baz) $B1(B)', '«CASA» e «LUA», Plan A© 2020', 'a irmã» disse', 'שלום עולם, מה שלומך היום'])(
  'takes nothing in %j for damage',
  (text) => expect(repaired(text)).toBe(text),
);
