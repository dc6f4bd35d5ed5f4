import { expect, it } from 'vitest';
import { MAX_GROUPS } from '../../../../shared/4-steps/frame/group';
import { bytesOf, convertInChunks, recipeOf } from '../../../../shared/testing/pipeline';
import { memoryDocument } from '../../1-files/open-file';
import { allocateScanMemory } from '../../3-scan/scan-memory';
import countGroups from '../../5-tasks/count-groups';
import describePlace from '../../5-tasks/describe-place';
import listGroup from '../../5-tasks/list-group';

const CONTEXT = { signal: { throwIfAborted() {} }, progress() {}, ownFile() {} };
const REPAIR = { kind: 'mojibake', chains: [], others: true, enabled: true };
const FILLER = `${'plain text '.repeat(200)}\n`;
/** Two blocks of the scan. */
const MENU = `${`un cafÃ© noir\n${FILLER}`.repeat(130)}une crÃ¨me\nla crÃ¨me du cafÃ©\nbrÃ»lant\n`;

function on(text, recipe = recipeOf()) {
  const doc = memoryDocument('a.txt', bytesOf(text));
  return { doc, recipe, scanMemory: allocateScanMemory(doc.size) };
}

const summary = ({ groups }) => groups.map(({ before, after, count }) => [before, after, count]);

it.each([{ step: REPAIR }, { type: 'mojibake' }])('counts %j by kind, the rare first, and lists a group', (subject) => {
  const params = { ...on(MENU), subject };
  const grouping = countGroups(params, CONTEXT);
  expect(summary(grouping)).toEqual([
    ['Ã»', 'û', 1],
    ['Ã¨', 'è', 2],
    ['Ã©', 'é', 131],
  ]);
  expect(grouping).toMatchObject({ count: 134, unlisted: 0 });
  expect(grouping.groups[1].sample).toMatchObject({ lead: 'une cr', trail: 'me' });
  const list = (from, limit) => listGroup({ ...params, group: grouping.groups[2], from, limit }, CONTEXT);
  const first = list(0, 130);
  expect(list(first[129].start + 1, 130)).toMatchObject([
    { lead: 'la crÃ¨me du caf', start: bytesOf(MENU).lastIndexOf('Ã©') },
  ]);
});

it('keeps the listed counts and the total exact when there are more kinds than it lists', () => {
  const numbers = Array.from({ length: MAX_GROUPS + 7 }, (_, n) => `${n}\n`).join('');
  const step = {
    kind: 'replace',
    enabled: true,
    pattern: { source: '\\d+', mode: 'regex', ignoreCase: false },
    replacement: '',
  };
  const { groups, count, unlisted } = countGroups({ ...on(numbers + numbers), subject: { step } }, CONTEXT);
  expect([groups.length, count, unlisted]).toEqual([MAX_GROUPS, 2 * (MAX_GROUPS + 7), 14]);
  expect(groups.every((group) => group.count === 2)).toBe(true);
});

it('puts a change that leaves damage before rarer ones', () => {
  const pattern = { source: '(.)x', mode: 'regex', ignoreCase: false };
  const step = { kind: 'replace', enabled: true, pattern, replacement: '$1' };
  const { groups } = countGroups({ ...on('ax \ufffdx \ufffdx'), subject: { step } }, CONTEXT);
  expect(groups).toMatchObject([{ count: 2, unsure: 'still-damaged' }, { count: 1 }]);
});

it('a step makes only the groups that were accepted', () => {
  const text = 'la crÃ¨me du cafÃ© brÃ»lant\n';
  const groups = [{ before: 'Ã¨', after: 'è' }];
  const output = (scope) =>
    String(convertInChunks(bytesOf(text), recipeOf({ steps: [{ ...REPAIR, ...scope }] })).output);
  expect(output({ onlyGroups: groups })).toBe('la crème du cafÃ© brÃ»lant\n');
  expect(output({ exceptGroups: groups })).toBe('la crÃ¨me du café brûlant\n');
});

it('skips a group also where the format spells its change otherwise', () => {
  const text = 'a,b\n"x &quot;y&quot;",caf&eacute;\n';
  const step = { kind: 'unescape', enabled: true, escapes: ['html'], legacyEncoding: 'windows-1252' };
  const recipe = { ...recipeOf(), format: { name: 'csv', separator: ',', quote: '"', firstRow: 2, header: true } };
  const output = (scope) =>
    String(convertInChunks(bytesOf(text), { ...recipe, steps: [{ ...step, ...scope }] }).output);
  const { groups } = countGroups({ ...on(text, recipe), subject: { step } }, CONTEXT);
  expect(output({})).toBe('a,b\n"x ""y""",café\n');
  expect(output({ exceptGroups: [groups[1]] })).toBe('a,b\n"x &quot;y&quot;",café\n');
});

it('gives the before and after of the place under a byte', () => {
  const text = 'un cafÃ© noir\nand it\x92s hot\n';
  const params = on(text);
  expect(summary(countGroups({ ...params, subject: { type: 'c1-control' } }, CONTEXT))).toEqual([['\x92', '’', 1]]);
  const garbled = { start: 6, end: 10, match: 'Ã©', after: 'é' };
  expect(describePlace({ ...params, offset: 9 })).toMatchObject({ ...garbled, finding: { type: 'mojibake' } });
  expect(describePlace({ ...params, offset: 10 })).toBeUndefined();
  expect(describePlace({ ...on(text, recipeOf({ steps: [REPAIR] })), offset: 6 })).toMatchObject({
    ...garbled,
    step: 0,
  });
});
