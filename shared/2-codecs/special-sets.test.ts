import { toVNI } from 'vietnamese-conversion';
import { describe, expect, it } from 'vitest';
import { showInvalid } from '../1-text/invalid-bytes';
import { decodeAll } from './base/whole';
import { getCodec } from './registry';

const read = (name, bytes, form = 'latin1') => showInvalid(decodeAll(getCodec(name), Buffer.from(bytes, form)));

function write(name, text) {
  const lacking = [];
  const hooks = {
    unmappable(index) {
      lacking.push(index);
      return '';
    },
    variant() {},
  };
  const bytes = Buffer.from(getCodec(name).createEncoder().encode(text, true, hooks)).toString('latin1');
  return lacking.length > 0 ? { bytes, lacking } : bytes;
}

it.each([
  ['marc-8', 'Dvo\xe9r\xe2ak, Vi\xf2\xe3et', 'Dvor\u030ca\u0301k, Vie\u0323\u0302t'],
  ['marc-8', 'H\x1bb2\x1bsO', 'H₂O'],
  ['ansel', 'Stra\xcfe', 'Straße'],
  ['iso-6937', '\xcfCesk\xc2y', 'Český'],
  ['gsm0338', 'a\x00b \x1b\x65\x1b\x28', 'a@b €{'],
  ['ibm930', '\xf1\x0e\x45\x65\x45\x63\x0f\x25', '1山田\n'],
  ['mutf-8', 'a\xc0\x80\xed\xa0\xbd\xed\xb9\x82', 'a\0🙂'],
])('%s reads and writes %j', (name, bytes, text) => {
  expect(read(name, bytes)).toBe(text);
  expect(write(name, text)).toBe(bytes);
});

describe('accents before their letter', () => {
  it('are invalid without one', () => expect(read('ansel', 'a\xe2\nb\xe2')).toBe('a\ufffd\nb\ufffd'));
  it('are written for a composed letter', () => expect(write('marc-8', 'éớ')).toBe('\xe2e\xe2\xbc'));
  it('do not move to another letter when theirs is left out', () => {
    expect(write('ansel', 'aж\u0301')).toEqual({ bytes: 'a', lacking: [1, 2] });
  });
});

it('MARC-8 does not pass its other scripts off as Latin', () => {
  expect(read('marc-8', 'a\x1b(NdA\x1b(Bb \x1b$1!0!\x1ec')).toBe('a\ufffd\ufffdb \ufffd\ufffd\ufffd\x1ec');
  expect(read('marc-8', '\x1b)Q\xc0\x1b)!E\xc0')).toBe('\ufffd°');
});

it('a lost shift in Japanese EBCDIC garbles no more than its line', () => {
  expect(read('ibm939', '\x0e\x45\x65\x45\x25\xc1')).toBe('山\ufffd\nA');
});

describe('VNI', () => {
  const tones = ['', '\u0301', '\u0300', '\u0309', '\u0303', '\u0323'];
  const small = [...'aăâeêioôơuưy'].flatMap((vowel) => tones.map((tone) => (vowel + tone).normalize('NFC')));
  // For ỷ and ỹ the package has the bytes of other letters.
  const letters = [...small, 'đ']
    .filter((letter) => !'ỷỹ'.includes(letter))
    .flatMap((letter) => [letter, letter.toUpperCase()]);

  it('spells every letter as vietnamese-conversion does', () => {
    expect(letters.map((letter) => write('vni', letter))).toEqual(letters.map((letter) => toVNI(letter, 'unicode')));
    const spelled = letters.map((letter) => toVNI(letter, 'unicode')).join(' ');
    expect(read('vni', spelled)).toBe(letters.join(' '));
  });

  it('spells y with a tone as the other vowels', () => expect(write('vni', 'ỷỹ')).toBe('yûyõ'));
  it('reads a small mark after a capital, and no mark alone', () => expect(read('vni', 'Aùnh xù')).toBe('Ánh x\ufffd'));
});

it.each([
  ['ျမန္မာ', 'မြန်မာ'],
  ['ေက်းဇူး', 'ကျေးဇူး'],
  ['ဘ၀ ၄ခု အမွတ္၄ ၄င္း', 'ဘဝ ၄ခု အမှတ်၄ ၎င်း'],
  ['\u200ba \u200b က', '\u200ba \u200b က'],
])('Zawgyi reads %j', (stored, text) => expect(read('zawgyi', stored, 'utf8')).toBe(text));
