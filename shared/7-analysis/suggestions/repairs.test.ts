import { expect, it } from 'vitest';
import { fields } from '../../4-steps/frame/fields';
import { mojibakeSchema } from '../../4-steps/mojibake/chain/schema';
import { applied, garble, repaired } from '../../4-steps/mojibake/testing/repair';
import { reinterpretLine } from '../../4-steps/reinterpret/finder';
import { automaticRepair, suggestRepairs } from './repairs';

const PLAYLIST = garble('Утренний выпуск\nВальс у реки', ['windows-1251', 'windows-1252']);

it('makes a plan that is plain data', () => {
  const plan = mojibakeSchema(fields).parse(JSON.parse(JSON.stringify(automaticRepair([PLAYLIST]))));
  expect(plan.chains.map(({ hops }) => hops)).toEqual([[{ writtenAs: 'windows-1251', readAs: 'windows-1252' }]]);
  expect(repaired('Äà', plan)).toBe('Да');
});

it.each([
  ['utf-8', 'windows-1252'],
  ['gbk', 'windows-1252'],
])('finds no other damage in samples that are cut inside characters of %s', (writtenAs, readAs) => {
  const line = garble('文件保存成功，等待新的请求。正在读取配置。'.repeat(20), [writtenAs, readAs]);
  const { chains } = automaticRepair([line, line.slice(1), line.slice(5)]);
  expect(chains.map(({ hops }) => hops)).toEqual([[{ writtenAs, readAs }]]);
});

it('explains a repair in plain words, with a count and samples', () => {
  expect(suggestRepairs([PLAYLIST], 'utf-8')[0]).toMatchObject({
    explanation: 'Written as Windows-1251, read as Windows-1252, saved as UTF-8',
    sure: true,
    count: 5,
    samples: [{ before: 'Óòðåííèé âûïóñê', after: 'Утренний выпуск' }, { after: 'Вальс у реки' }],
  });
});

it('offers no worse account of what a sure one explains', () => {
  expect(suggestRepairs(['CafÃ© crÃ¨me'], 'utf-8').map(({ cause }) => cause)).toEqual(['utf-8>windows-1252']);
});

it('offers a repair that is only likely, and does not make it unasked', () => {
  const text = 'Video snimke æe se objaviti';
  expect(repaired(text)).toBe(text);
  expect(suggestRepairs([text], 'utf-8')[0]).toMatchObject({
    sure: false,
    samples: [{ after: 'Video snimke će se objaviti' }],
  });
});

it('undoes a chain that the user chose without judging the result', () => {
  const hops = [{ writtenAs: 'windows-1251', readAs: 'windows-1252' }];
  expect(applied('café', reinterpretLine('café', hops, 0))).toBe('cafй');
});
