import { describe, expect, it } from 'vitest';
import { showInvalid } from '../../1-text/invalid-bytes';
import { decodeAll, encodeAll } from '../base/whole';
import { getCodec } from '../registry';

const bytesOf = (typed) => encodeAll(getCodec('windows-1252'), typed);
const read = (font, typed) => showInvalid(decodeAll(getCodec(font), bytesOf(typed)));

function reads(font, title, pairs) {
  it.each(pairs)(`${title}: %s is %s`, (typed, hindi) => expect(read(font, typed)).toBe(hindi.normalize('NFC')));
}

describe('Kruti Dev', () => {
  reads('krutidev', 'published with JujuAdams/Scribble', [
    ['cks/kx;k', 'बोधगया'],
    ['vfr;k', 'अतिया'],
    ['cdjkSj', 'बकरौर'],
    ['clk<+h', 'बसाढ़ी'],
    ['dUgkSy', 'कन्हौल'],
    ['xaQk[kqnZ', 'गंफाखुर्द'],
    ['f>dfV;k', 'झिकटिया'],
    ['eksjkenkZuk', 'मोरामर्दाना'],
    ['bZyjk', 'ईलरा'],
    ['iM+fj;k', 'पड़रिया'],
    ["'ks[kokjk", 'शेखवारा'],
    ['/kukok¡', 'धनावाँ'],
    ['u0 iapk;r', 'न0 पंचायत'],
    ['fjDr', 'रिक्त'],
    ['Q‚Dl', 'फॉक्स'],
    ['vkSj', 'और'],
    ['gEe~---', 'हम्म्...'],
  ]);
  reads('krutidev', 'published with ltrc/kru2uni', [
    [',d Nk= gw¡A', 'एक छात्र हूँ।'],
    ["egkfuns'kky; dh osclkbV", 'महानिदेशालय की वेबसाइट'],
  ]);
  reads('krutidev', 'the short i and the reph change places', [
    ['fLFkfr', 'स्थिति'],
    ['fç;', 'प्रिय'],
    ['fganh', 'हिंदी'],
    ['Çgnh', 'हिंदी'],
    ['dk;kZy;', 'कार्यालय'],
    ['vkfFkZd', 'आर्थिक'],
    ['dhÆr', 'कीर्ति'],
    ['o"kks±', 'वर्षों'],
    ['fo|kFkÊ', 'विद्यार्थी'],
    ['jk"Vªh;', 'राष्ट्रीय'],
  ]);
  reads('krutidev', 'strokes that draw the same', [
    ['ugha ugah', 'नहीं नहीं'],
    ['esa eas esaa', 'में में में'],
    ['d¨ d® dks', 'को को को'],
    ['v©j Hk©frd', 'और भौतिक'],
    ['mŸkj mÙkj', 'उत्तर उत्तर'],
    ['ua¨ ,s v‚', 'नों ऐ ऑ'],
    ['Qz+ Q+z', 'फ़्र फ़्र'],
  ]);
  reads('krutidev', 'signs that depend on their place', [
    ['vr% 10%30', 'अतः 10:30'],
    ['Mkå ƒå', 'डा॰ १०'],
    ['ÞjkeÞ ßjkeÞ', '“राम” “राम”'],
    ['12.5 1/2/2020 12-5', '12.5 1/2/2020 12.5'],
  ]);
});

describe('Shusha', () => {
  // The source has the Devanagari in ISCII.
  reads('shusha', 'syllables published with Font2Iscii in silnrsi/silconverters', [
    ['iMxma', 'क्ष्मिं'],
    ['i@sT/', 'क्स्ट्रि'],
    ['ga`aoM', 'ग्रों'],
    ['>\\ya', 'क्त्य'],
    ['@sPa`o', 'क्स्प्रे'],
    ['igna:', 'ग्निः'],
    ['#lau', 'ख्लु'],
    ['iMË', 'क्रिं'],
    ['KÝM', 'खौं'],
    ['AaOM', 'औं'],
    ['Aa^', 'ऑ'],
    ['eo', 'ऐ'],
    [';', 'ऌ'],
  ]);
  // Published in Shusha beside their English meaning. The Devanagari is model-labelled.
  reads('shusha', 'words', [
    ['ihndI', 'हिन्दी'],
    ['SaIYa-k', 'शीर्षक'],
    ['Aga`oj,aI', 'अग्रेज़ी'],
    ['saMskRt', 'संस्कृत'],
    ['BaaOitk Saas~', 'भौतिक शास्त्र'],
    ['ivaVaqaI-', 'विद्यार्थी'],
    ['vaata-laap', 'वार्तालाप'],
    ['Ôa[-la', 'फ़ाईल'],
    ['khainayaaÐ', 'कहानियाँ'],
    ['paz\\ya', 'पाठ्य'],
    [']<ar', 'उत्तर'],
    ['prIxaa', 'परीक्षा'],
    ['³]llaoK kroM´', '(उल्लेख करें)'],
  ]);
  reads('shusha', 'signs that depend on their place', [
    ['At: 10:30', 'अतः 10:30'],
    ['baD,a 12,5 1-2', 'बड़ा 12,5 1-2'],
    ['hU^M.', 'हूँ।'],
  ]);
});

it('takes a glyph that the sources leave open for invalid', () => {
  expect(read('krutidev', 'jke§ €')).toBe('राम\ufffd \ufffd');
  expect(read('shusha', 'Daº')).toBe('डा\ufffd');
});

it('links a syllable to all of its bytes', () => {
  const { text, starts, ends } = getCodec('krutidev')
    .createDecoder({ offset: 0, state: 0 })
    .decode(bytesOf('fdrk'), true);
  expect([text, [...starts], [...ends]]).toEqual(['किता', [0, 0, 2, 2], [2, 2, 4, 4]]);
});
