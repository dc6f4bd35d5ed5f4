import { expect, it } from 'vitest';
import { automaticRepair } from '../../../7-analysis/suggestions/repairs';
import { GARBLED_REPLACEMENTS } from '../gate/garbled-replacements';
import { findLost } from './lost';

const lossesIn = (text) => findLost(text, automaticRepair([text]));

it.each([
  ['cafï¿½ noir', ['ï¿½'], /U\+FFFD.*Windows-1252/],
  ['标题：锟斤拷锟斤拷', ['锟斤拷锟斤拷'], /U\+FFFD.*GBK/],
  ['title=??????\nnote=??? ????', ['??????', '??? ????'], /cannot hold it/],
  ['7,???,??,12', ['???,??'], /cannot hold it/],
  ['itâ€™s quotedâ€? text', ['â€?'], /misread as Windows-1252/],
  ['name=ç¾åº¦é£é©çç¥', ['ç¾åº¦é£é©çç¥'], /stripped of its C1 controls/],
  ['邨先棡繧定｡ｨ遉ｺ\nmain・峨→ conf', ['・峨'], /misread as Shift_JIS.*middle dot/],
  ['鏈\ue100懆杩涘害 (3/5)\n鐧诲綍椤靛凡瀹屾垚 OK\n鏀\ue219粯鎺ュ彛杩樺湪娴嬭瘯涓?TODO', ['涓?'], /misread as GBK/],
])('finds the loss in %j and says how it came about', (text, places, account) => {
  const losses = lossesIn(text);
  expect(losses.map(({ from, to }) => text.slice(from, to))).toEqual(places);
  for (const { message } of losses) expect(message).toMatch(account);
});

it.each(GARBLED_REPLACEMENTS)('finds %s by itself', (looks) => {
  expect(findLost(`a ${looks} b`, automaticRepair([]))).toMatchObject([{ from: 2, to: 2 + looks.length }]);
});

it.each([
  'What???',
  'a ?? b',
  'author: ???',
  'VALUES (?,?,?,?)',
  'Déjà? Où?',
  '吃饭了吗?好',
  '%luKB/???KB',
  'mask = "????????.???"',
  'type: "????"',
  '/////????????????',
])('finds none in %j', (text) => {
  expect(lossesIn(text)).toEqual([]);
});
