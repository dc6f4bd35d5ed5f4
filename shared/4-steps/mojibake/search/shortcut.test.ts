import { expect, it, vi } from 'vitest';
import { Sieve } from '../sieve/sieve';
import { applied, editsOf, garble } from '../testing/repair';
import { LineRepairer, repairerFor } from './line-repairer';
import { shortcutOf } from './shortcut';

const leadOf = (writtenAs, readAs, evidence, damage) => ({ hops: [{ writtenAs, readAs, damage }], evidence });
const planOf = (...chains) => ({ kind: 'mojibake', chains, others: true });

it.each([
  ['a byte that became a question mark', 'Ð—Ð°Ð³Ñ€ÑƒÐ·ÐºÐ° Ñ? Ð´Ð¸Ñ?ÐºÐ°', 'windows-1252', 8, 'Загрузка � ди�ка'],
  ['a no-break space that became a space', 'dÃ©jÃ  lÃ  aprÃ¨s', 'windows-1252', 19, 'déjà là après'],
  ['UTF-8 read as GBK', garble('文件没有找到', ['utf-8', 'gbk']), 'gbk', 3, '文件没有找到'],
  ['UTF-8 read as Shift_JIS', '縺薙ｓ縺ｫ縺｡縺ｯ縲�', 'shift_jis', 3, 'こんにちは�'],
])('repairs %s without the search where that mistake is common', (_, line, readAs, evidence, expected) => {
  const search = vi.spyOn(LineRepairer.prototype, 'bestChoice');
  const step = planOf(leadOf('utf-8', readAs, evidence));
  expect(applied(line, editsOf(line, step))).toBe(expected);
  expect(search.mock.calls.filter(([working]) => working.text === line)).toEqual([]);
  search.mockRestore();
});

it.each([
  ['a short word that is UTF-8 by chance', '联通', 'gbk', 3, '联通'],
  ['capitals beside garbled text', 'crÃ¨me brÃ»lÃ©e;IRMÃ E IRMÃO', 'windows-1252', 8, 'crème brûlée;IRMÃ E IRMÃO'],
])('leaves %s to the search', (_, line, readAs, evidence, expected) => {
  const { shortcut, words } = repairerFor(planOf(leadOf('utf-8', readAs, evidence)));
  const repairer = new LineRepairer(planOf(leadOf('utf-8', readAs, evidence)));
  expect([shortcut.isCommonUtf8, words?.edits(line, 0), repairer.quickEdits(line)]).toEqual([
    true,
    undefined,
    undefined,
  ]);
  expect(applied(line, repairer.edits(line, 0))).toBe(expected);
});

it('gives up the shortcut only for further damage to the same kind of text', () => {
  const lowercased = leadOf('utf-8', 'windows-1252', 0, 'lowercased');
  expect(shortcutOf(planOf(leadOf('utf-8', 'windows-1252', 19), lowercased))).toBeUndefined();
  expect(shortcutOf(planOf(leadOf('shift_jis', 'windows-1252', 4), lowercased)).hops[0].writtenAs).toBe('shift_jis');
});

it.each([
  ['銉囥儠銈┿儷銉堛伄銈点儬銉嶃偆銉�銇�澶с亶銇�', 'gbk', 'デフォルトのサムネイ��大き�'],
  ['繝ｦ繝ｼ繧ｶ縺御ｽ輔°蜈･蜉帙＠縺ｦ縺�縺ｾ縺�...', 'shift_jis', 'ユーザが何か入力して�ま�...'],
])('loses no repaired character of %s to a second round of the search', (line, readAs, expected) => {
  expect(repairerFor(planOf(leadOf('utf-8', readAs, 6))).search(line).text).toBe(expected);
});

it('guesses no byte at the end of a line that may be wrapped', () => {
  const line = 'dÃ©jÃ\xa0 rÃ©glÃ© au cafÃ';
  const step = planOf(leadOf('utf-8', 'windows-1252', 19));
  expect(applied(line, editsOf(line, step))).toBe('déjà réglé au cafà');
  expect(applied(line, editsOf(line, { ...step, wrapped: true }))).toBe('déjà réglé au cafÃ');
});

it.each([3, 19])('does not take garbled UTF-8 for the pairs of a double-byte set with evidence %i', (evidence) => {
  const step = planOf(leadOf('gbk', 'windows-1252', evidence), leadOf('utf-8', 'windows-1252', 0));
  const text = `${garble('文件没有找到', ['gbk', 'windows-1252'])}\nle cafÃ© du prÃ©\n`;
  const expected = '文件没有找到\nle café du pré\n';
  expect(applied(text, editsOf(text, step))).toBe(expected);
  expect(Buffer.from(new Sieve(step).repairLines(Buffer.from(text), 0).bytes).toString()).toBe(expected);
});

it('has no shortcut for a double-byte set beside another legacy set, unless it prevails', () => {
  const cyrillic = leadOf('windows-1251', 'windows-1252', 0);
  expect(shortcutOf(planOf(leadOf('gbk', 'windows-1252', 3), cyrillic))).toBeUndefined();
  expect(shortcutOf(planOf(leadOf('gbk', 'windows-1252', 8), cyrillic))).toBeDefined();
});

it('undoes a long line of UTF-16 whole, since the bytes of an apostrophe look like a place to cut', () => {
  const line = 'Numéro d’épisode et titre de l’album '.repeat(60);
  const text = garble(line, ['utf-16le', 'ibm437']);
  const step = planOf(leadOf('utf-16le', 'ibm437', 19));
  expect(applied(text, editsOf(text, step))).toBe(line);
  expect(Buffer.from(new Sieve(step).repairLines(Buffer.from(text), 0).bytes).toString()).toBe(line);
});
