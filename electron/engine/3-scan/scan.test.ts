import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it, vi } from 'vitest';
import { cancelledError } from '../../../shared/1-text/errors';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { withSteps } from '../../../shared/5-recipe/recipe';
import { bytesOf, recipeOf, textOf } from '../../../shared/testing/pipeline';
import { anyReadingRecipe, troubledBytes, troubledText } from '../../../shared/testing/troubled-text';
import { memoryDocument } from '../1-files/open-file';
import { EngineWorker } from '../2-threads/engine-worker';
import findings from '../5-tasks/findings';
import lineOffset from '../5-tasks/line-offset';
import view from '../5-tasks/view';
import { scanDocument } from './scan-document';
import { allocateScanMemory } from './scan-memory';

function open(input, recipe = recipeOf(), blockSize = undefined) {
  const doc = memoryDocument('test', bytesOf(input));
  return { doc, recipe, scanMemory: allocateScanMemory(doc.size, blockSize) };
}

async function scan({ doc, recipe, scanMemory }, options = {}) {
  const { summary, list } = await scanDocument(doc, recipe, UNWATCHED, { listLimit: 1000, scanMemory, ...options });
  return { ...summary, overview: undefined, list };
}

const anyBytes = fc.oneof(troubledBytes, troubledText.map(bytesOf));
const blockSize = fc.integer({ min: 1, max: 50 });

describe('findings', () => {
  it('have a type, a byte range and a line', async () => {
    const { list, lines } = await scan(
      open(bytesOf('Le cafÃ©\nTh', 0xe9, ' \ufffd\r\n\x92\0\ufeff\xa0\n€', 0xe2, 0x82)),
    );
    expect(list.map(({ type, offset, length, line }) => [type, offset, length, line])).toEqual([
      ['mojibake', expect.any(Number), expect.any(Number), 1],
      ['invalid', 13, 1, 2],
      ['replacement', 15, 3, 2],
      ['line-ending', 18, 2, 2],
      ['c1-control', 20, 2, 3],
      ['nul', 22, 1, 3],
      ['inner-bom', 23, 3, 3],
      ['no-break-space', 26, 2, 3],
      ['truncated', 32, 2, 4],
    ]);
    expect(lines).toBe(4);
  });

  it.each(['', '\ufeffplain\n', `${'x'.repeat(4095)}ÿ`, '🐀 Привет 日本語\tend\f'])(
    'are absent from %j',
    async (text) => {
      expect((await scan(open(text, recipeOf(), 4096))).counts).toEqual({});
    },
  );

  it('do not count the controls inside garbled text twice', async () => {
    expect((await scan(open('strategyName=ç\x99¾åº¦'))).counts).toEqual({ mojibake: 1 });
  });

  it('tell a cut character from an invalid last byte', async () => {
    expect((await scan(open(bytesOf('ab', 0xff)))).counts).toEqual({ invalid: 1 });
    expect((await scan(open(bytesOf('a\0b'), recipeOf({ from: 'utf-16le' })))).counts).toEqual({ truncated: 1 });
  });

  it('include a declaration only if following it gives other text', async () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?>\n';
    expect((await scan(open(`${xml}<a>é</a>`))).list).toMatchObject([{ type: 'declaration', offset: 30, length: 10 }]);
    expect((await scan(open(`${xml}<a>e</a>`))).counts).toEqual({});
  });

  it('include a .NET length prefix, but not a first letter that happens to be the length', async () => {
    expect((await scan(open(bytesOf(5, 'hello')))).counts['length-prefix']).toBe(1);
    expect((await scan(open(bytesOf(0xc8, 1, 'x'.repeat(200))))).counts['length-prefix']).toBe(1);
    expect((await scan(open(bytesOf(5, 'hello', 3, 'you')))).counts['length-prefix']).toBe(1);
    expect((await scan(open(bytesOf(5, 'hello', 4, 'you')))).counts['length-prefix']).toBeUndefined();
    expect((await scan(open('Hello'.padEnd(0x48 + 1, '.')))).counts).toEqual({});
  });

  it.each([
    ['mojibake', 'Le cafÃ© déjà bu', 'Le café déjà bu'],
    ['c1-control', 'it\x92s', 'it’s'],
    ['line-ending', 'a\r\nb\nc\r\n', 'a\r\nb\r\nc\r\n'],
    ['truncated', bytesOf('ab', 0xe2, 0x82), 'ab'],
    ['length-prefix', bytesOf(5, 'hello'), 'hello'],
    ['declaration', '<meta charset="koi8-r">é', '<meta charset="utf-8">é'],
  ])('of the type %s are gone after their fix', async (type, input, expected) => {
    const fixed = withSteps(recipeOf(), (await scan(open(input))).fixes[type].step);
    expect(textOf(input, fixed).text.replace('UTF', 'utf')).toBe(expected);
    expect((await scan(open(input, fixed))).counts).toEqual({});
  });

  it('are counted exactly when the list is capped, and the rare ones are still listed', async () => {
    const { counts, list } = await scan(open(bytesOf('\xa0'.repeat(5000), 0xff, 'a')), { listLimit: 10 });
    expect(counts).toEqual({ 'no-break-space': 5000, invalid: 1 });
    expect(list).toHaveLength(10);
    expect(list.at(-1)).toMatchObject({ type: 'invalid', offset: 10_000 });
  });
});

describe('blocks and threads', () => {
  it('give the same findings at any block size', async () => {
    await fc.assert(
      fc.asyncProperty(anyBytes, anyReadingRecipe, blockSize, async (bytes, recipe, size) => {
        expect(await scan(open(bytes, recipe, size))).toEqual(await scan(open(bytes, recipe)));
      }),
    );
  });

  it.each(['utf-8', 'utf-16le'])('list from their short ranges what is found in whole blocks of %s', async (from) => {
    const rare = ['trait\xadd’union', 'lÃ\xa0 ???? ?? lÃ\xa0', 'fin\r', '\u200b', 'a\0b'];
    const line = (_, index) => `${index},dÃ©jÃ\xa0 vu,déjà ${index % 97 ? 'vu' : rare[index % rare.length]}\n`;
    const params = () =>
      open(Buffer.from(Array.from({ length: 3000 }, line).join(''), from), recipeOf({ from }), 40_000);
    const { list, counts } = await scan(params(), { listLimit: 100 });
    const types = Object.keys(counts);
    const scanned = params();
    await scan(scanned, { listLimit: 0 });
    const all = findings({ ...scanned, offset: 0, direction: 'forward', types, limit: 10_000 }, UNWATCHED);
    expect(types.length).toBeGreaterThan(4);
    expect(list).toHaveLength(100);
    for (const type of types) {
      const [listed, found] = [list, all].map((some) => some.filter((finding) => finding.type === type));
      expect(listed).toEqual(found.slice(0, type === 'mojibake' ? listed.length : undefined));
    }
  });

  it('give the same findings on several threads', async () => {
    const bytes = bytesOf(...Array.from({ length: 6000 }, () => bytesOf('Le cafÃ©\xa0noir ', 0xff, '\n')));
    const alone = await scan(open(bytes, recipeOf(), 64));
    expect(alone.counts).toEqual({ mojibake: 6000, 'no-break-space': 6000, invalid: 6000 });
    const run = vi.spyOn(EngineWorker.prototype, 'run');
    const helped = () =>
      run.mock.settledResults.some(({ type, value }) => type === 'fulfilled' && Object.keys(value.causes).length > 0);
    // Helpers take part only once they have started.
    while (!helped()) expect(await scan(open(bytes, recipeOf(), 64), { threads: 3 })).toEqual(alone);
    run.mockRestore();
  });

  it.each([
    ['shares', `${'日本語の表示 '.repeat(9)}\n`, true],
    ['keeps to one thread', '日', false],
  ])('%s a double-byte file by whether decoding resumes near each block', async (_, part, isShared) => {
    const bytes = iconv.encode(`${part.repeat(Math.ceil(6000 / part.length))}\x01`, 'shift_jis');
    const alone = await scan(open(bytes, recipeOf({ from: 'shift_jis' }), 1001));
    const run = vi.spyOn(EngineWorker.prototype, 'run');
    expect(await scan(open(bytes, recipeOf({ from: 'shift_jis' }), 1001), { threads: 2 })).toEqual(alone);
    expect([alone.counts, run.mock.calls.length > 0]).toEqual([{ control: 1 }, isShared]);
    run.mockRestore();
  });

  it('leave their helpers running when cancelled, since ending a busy thread can hang', async () => {
    const terminate = vi.spyOn(EngineWorker.prototype, 'terminate');
    const { doc, recipe, scanMemory } = open('a line of text\n'.repeat(1000), recipeOf(), 64);
    const progress = () => {
      throw cancelledError();
    };
    const scanning = scanDocument(doc, recipe, { ...UNWATCHED, progress }, { listLimit: 1, scanMemory, threads: 2 });
    await expect(scanning).rejects.toMatchObject({ code: 'cancelled' });
    expect(terminate).not.toHaveBeenCalled();
    terminate.mockRestore();
  });
});

describe('moving about', () => {
  it('reaches every finding in both directions, also before any scan', async () => {
    const types = ['invalid', 'nul', 'replacement'];
    await fc.assert(
      fc.asyncProperty(troubledBytes, blockSize, fc.nat(200), async (bytes, size, offset) => {
        const all = (await scan(open(bytes))).list.filter(({ type }) => types.includes(type)).map((one) => one.offset);
        const from = (direction) =>
          findings({ ...open(bytes, recipeOf(), size), offset, direction, types, limit: 3 }, UNWATCHED).map(
            (one) => one.offset,
          );
        expect(from('forward')).toEqual(all.filter((at) => at >= offset).slice(0, 3));
        expect(from('backward')).toEqual(
          all
            .filter((at) => at < offset)
            .reverse()
            .slice(0, 3),
        );
      }),
    );
  });

  it('finds the start of a line', () => {
    const params = open('é\r\nb\rc\n\nd', recipeOf(), 3);
    expect([1, 2, 3, 4, 5, 6].map((line) => lineOffset({ ...params, line }, UNWATCHED))).toEqual([
      0,
      4,
      6,
      8,
      9,
      undefined,
    ]);
  });

  it('shows whole characters and their line in any window', async () => {
    await fc.assert(
      fc.asyncProperty(anyBytes, blockSize, fc.nat(150), fc.nat(60), async (bytes, size, start, length) => {
        const params = open(bytes, recipeOf(), size);
        await scan(params);
        const shown = view({ ...params, start, length });
        const before = textOf(bytes, recipeOf(), { start: 0, end: shown.start }).text;
        const after = textOf(bytes, recipeOf(), { start: shown.end, end: bytes.length }).text;
        expect(before + shown.text.text + after).toBe(textOf(bytes, recipeOf()).text);
        expect(shown.start).toBeLessThanOrEqual(start);
        expect(shown.end).toBeGreaterThanOrEqual(Math.min(bytes.length, start + length));
        expect(before.endsWith('\r') && (shown.text.text + after).startsWith('\n')).toBe(false);
        expect(shown.line).toBe(before.split(/\r\n|\r|\n/).length);
        expect(shown.startsLine).toBe(/(^|[\r\n])$/.test(before));
      }),
    );
  });
});
