import { describe, expect, it } from 'vitest';
import { showInvalid } from '../1-text/invalid-bytes';
import { hexBytes, parseHexBytes } from '../1-text/notation';
import { decodeAll } from './base/whole';
import { getCodec } from './registry';

const read = (name, hex) => showInvalid(decodeAll(getCodec(name), parseHexBytes(hex)));
const readAscii = (name, text) => showInvalid(decodeAll(getCodec(name), Buffer.from(text, 'latin1')));

function write(name, text) {
  const reports = [];
  const bytes = getCodec(name)
    .createEncoder()
    .encode(text, true, {
      unmappable(index, codePoint) {
        reports.push(`${index} lacks ${codePoint.toString(16)}`);
        return '';
      },
      variant: (index, _codePoint, readsBackAs) => reports.push(`${index} reads ${readsBackAs}`),
    });
  return [hexBytes(bytes), ...reports];
}

function ranges(name, text) {
  const { starts, ends } = getCodec(name)
    .createDecoder({ offset: 0, state: 0 })
    .decode(Buffer.from(text, 'latin1'), true);
  return Array.from(starts, (start, index) => `${start}-${ends[index]}`).join(' ');
}

describe('where iconv-lite goes wrong', () => {
  it.each([
    ['windows-1252', 'a😀ж', ['61', '1 lacks 1f600', '3 lacks 436']],
    ['windows-1252', '\ufffd', ['', '0 lacks fffd']],
    ['shift_jis', '\u301c', ['81 60', '0 reads \uff5e']],
    ['shift_jis', '¥', ['5C', '0 reads \\']],
    ['euc-jp', '\uff5e', ['A1 C1']],
    ['windows-1258', 'ệ', ['EA F2', '0 reads ê\u0323']],
    [
      'windows-1258',
      'ửỗắýà',
      ['FD D2 F4 DE E3 EC 79 EC E0', '0 reads ư\u0309', '1 reads ô\u0303', '2 reads ă\u0301', '3 reads y\u0301'],
    ],
  ])('%s writes %s', (name, text, expected) => expect(write(name, text)).toEqual(expected));

  it.each([
    ['windows-1252', '81 8D 8F 90 9D', '\x81\x8d\x8f\x90\x9d'],
    ['utf-16le', '41 00 42', 'A\ufffd'],
    ['utf-16be', '00 41 00', 'A\ufffd'],
    ['shift_jis', 'F9 FC', '\ue757'],
    ['shift_jis', '85 80 85 41', '\ufffd\ufffdA'],
    ['gb18030', 'A6 D9 FE 59', '\ufe10\u9fb4'],
    ['x-mac-cyrillic', '8C E8 F0', 'Мир'],
    ['cp037', 'C8 89 15', 'Hi\x85'],
  ])('%s reads %s', (name, hex, expected) => expect(read(name, hex)).toBe(expected));

  it('keeps the place of an invalid byte', () => expect(ranges('utf-8', 'a\xff\xc3\xa9')).toBe('0-1 1-2 2-4'));
});

describe('stateful encodings', () => {
  it.each([
    ['utf-7', 'Hi Mom -+Jjo--!', 'Hi Mom -☺-!'],
    ['utf-7', 'A+ImIDkQ.', 'A≢Α.'],
    ['utf-7', '1 +- 1', '1 + 1'],
    ['utf-7', '+AOl- +AO- +2D0- +!', '\ufffd \ufffd \ufffd \ufffd!'],
    ['utf-7-imap', '~peter/mail/&U,BTFw-/&ZeVnLIqe-', '~peter/mail/台北/日本語'],
    ['hz-gb-2312', '~{<:Ky~}~\n~~a~b', '己所~a\ufffdb'],
    ['hz-gb-2312', '~{<:\nab', '己\nab'],
    ['iso-2022-kr', '\x1b$)C\x0eGQ 1[\x0f!', '한 글!'],
    ['iso-2022-jp', '\x1b$BF|\x1b(B\x1b$BK\\\x1b(B', '日本'],
    ['iso-2022-jp-2', '\x1b.A\x1bNA\n\x1bNA', 'Á\n\ufffdNA'],
  ])('%s reads %j', (name, bytes, expected) => expect(readAscii(name, bytes)).toBe(expected));

  it.each([
    ['utf-7', 'é.é-éa+é', '+AOk.+AOk--+AOk-a+-+AOk-'],
    ['utf-7-imap', 'é &', '&AOk- &-'],
    ['hz-gb-2312', '~己\n', '~~~{<:~}\n'],
    ['iso-2022-kr', '한\n글', '\x1b$)C\x0eGQ\x0f\n\x0e1[\x0f'],
    ['iso-2022-jp', '日\n¥', '\x1b$BF|\x1b(B\n\x1b(J\\\x1b(B'],
    ['iso-2022-jp-2', '½\n½', '\x1b$(C(v\x1b(B\n\x1b$(C(v\x1b(B'],
    ['iso-2022-jp-2', '«\n«', '\x1b.A\x1bN+\n\x1b.A\x1bN+'],
  ])('%s writes %j', (name, text, bytes) => expect(write(name, text)).toEqual([hexBytes(Buffer.from(bytes))]));

  it('does not write a control that would be read as a shift', () => {
    for (const name of ['iso-2022-jp', 'iso-2022-kr'])
      expect(write(name, '\x1b\x0e')).toEqual(['', '0 lacks 1b', '1 lacks e']);
  });

  it('leaves shifts out of the ranges of characters', () => {
    expect(ranges('iso-2022-jp', 'a\x1b$BF|\x1b(Bb')).toBe('0-1 4-6 9-10');
    expect(ranges('utf-7', '+ZeVnLIqe-a')).toBe('1-4 4-7 7-9 10-11');
  });
});

it('CESU-8 takes only whole pairs of surrogates', () => {
  expect(read('cesu-8', 'ED A0 BD ED B8 80 41 ED A0 BD 41 ED B8 80')).toBe('😀A\ufffdA\ufffd');
  expect(read('cesu-8', 'F0 9F 98 80')).toBe('\ufffd'.repeat(4));
});
