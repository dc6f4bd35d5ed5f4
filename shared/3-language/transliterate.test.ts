import { expect, it } from 'vitest';
import { encodeAll } from '../2-codecs/base/whole';
import { getCodec } from '../2-codecs/registry';
import { transliterate } from './transliterate';

const holds = (encoding) => (text) => encodeAll(getCodec(encoding), text) !== undefined;
const write = (text, encoding) =>
  Array.from(text, (one) =>
    holds(encoding)(one) ? one : (transliterate(one.codePointAt(0), holds(encoding)) ?? '<none>'),
  ).join('');

it.each([
  ['Müller’s Café\u00a0©', "Muller's Cafe (C)"],
  ['„so“ — «ça»…', '"so" -- "ca"...'],
  ['Straße Œuvre Łódź Þór', 'Strasse OEuvre Lodz Thor'],
  ['1½ 10² ≠ 5 €', '1 1/2 10^2 != 5 EUR'],
  ['ﬁn ℃ Ａ', 'fin degC A'],
  ['Москва Αθήνα', 'Moskva Athina'],
  ['e\u0301 a\u200bb so\u00adft', 'e ab soft'],
  ['\ue000\x81', '<none><none>'],
])('writes %s in ASCII as %s', (text, expected) => expect(write(text, 'us-ascii')).toBe(expected));

it.each([
  ['iso-8859-1', 'ệ é ’ ‰', "ê é ' o/oo"],
  ['iso-8859-2', 'ș Ț', 'ş Ţ'],
  ['koi8-r', 'ґ № ё', 'г No. ё'],
  ['iso-8859-7', 'µ', 'μ'],
])('stays as close as %s allows', (encoding, text, expected) => expect(write(text, encoding)).toBe(expected));

it.each(['us-ascii', 'ibm037', 'iso646-jp'])('offers only what %s can hold', (encoding) => {
  const unfit = [];
  for (let codePoint = 0xa0; codePoint < 0x3100; codePoint += codePoint < 0x500 ? 1 : 5) {
    const standIn = transliterate(codePoint, holds(encoding));
    if (standIn !== undefined && !holds(encoding)(standIn)) unfit.push(codePoint);
  }
  expect(unfit).toEqual([]);
});
