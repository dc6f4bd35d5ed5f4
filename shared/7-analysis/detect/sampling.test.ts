import { expect, test } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { BLOCK_SIZE } from '../../6-pipeline/mixed/blocks';
import { detect } from './detect';
import { SMALL_FILE } from './sampling';
import { detected, encoded, TEXTS } from './testing/files';

/** A file of ASCII lines of any size, with other bytes at one place. It counts what is read of it. */
function hugeFile(size: number, at: number, bytes: Uint8Array) {
  const line = Buffer.from('1041;storage box\n');
  return {
    size,
    read: 0,
    readInto(target: Uint8Array, offset: number): number {
      const length = Math.max(0, Math.min(target.length, size - offset));
      Buffer.from(target.buffer, target.byteOffset, length).fill(line);
      const from = Math.max(0, offset - at);
      if (at < offset + length) target.set(bytes.subarray(from, offset + length - at), Math.max(0, at - offset));
      this.read += length;
      return length;
    },
  };
}

const RUSSIAN = encoded(TEXTS.ru, 'koi8-r');

test('evidence after 1 GB is missed by the first conclusion, which says so, and found by the thorough one', async () => {
  const file = hugeFile(1.2e9, 1.1e9, RUSSIAN);
  const first = await detect(file, { thorough: false });
  expect(first).toMatchObject({ content: 'ascii', provisional: true, certainty: 'likely' });
  expect(file.read).toBeLessThan(2 * SMALL_FILE);
  const final = await detect(file, { thorough: true });
  expect(final).toMatchObject({ reading: { encoding: 'koi8-r' }, provisional: false, certainty: 'certain' });
});

test('the samples reach the very end of a file past 4 GiB', async () => {
  const size = 2 ** 33;
  const { reading } = await detect(hugeFile(size, size - RUSSIAN.length, RUSSIAN), { thorough: false });
  expect(reading.encoding).toBe('koi8-r');
});

test.each([0, 1, 2])('samples cut %i bytes into a character count against nothing', async (shift) => {
  const bytes = Buffer.from('x'.repeat(shift) + TEXTS.ja.trim().repeat(SMALL_FILE / 80));
  expect(await detected(bytes, false)).toMatchObject({ reason: 'valid UTF-8 wherever it was sampled' });
  expect(await detected(bytes)).toMatchObject({ reason: 'valid UTF-8 throughout' });
});

test.each([0, 1])('one long line of double-byte text is found with %i bytes before it', async (shift) => {
  const bytes = encoded('x'.repeat(shift) + TEXTS.zh.trim().repeat(300), 'gbk');
  expect(await detected(bytes)).toMatchObject({ encoding: 'gbk', certainty: 'certain' });
});

test.each([
  ['shift_jis', '日本語の文章を正しく読み取るためのテストです。今日は天気がとても良いので、公園へ散歩に行きました。'],
  ['euc-jp', TEXTS.ja.trim()],
  ['big5', TEXTS.tw.trim()],
  ['gbk', TEXTS.tw.trim()],
])('megabytes of %s with no space or line end are read in step', async (encoding, sentence) => {
  const unit = encoded(sentence, encoding);
  const line = Buffer.alloc(unit.length * Math.ceil(3e6 / unit.length), unit);
  for (const before of ['', 'x']) {
    for (const thorough of [false, true]) {
      const { reading } = await detected([before, line], thorough);
      expect([reading.encoding, reading.mixedWith]).toEqual([encoding, undefined]);
    }
  }
});

test('the one accent of a file may lie across two blocks', async () => {
  const found = await detected(`${'x'.repeat(BLOCK_SIZE - 1)}ÿ${'x'.repeat(9)}`);
  expect(found).toMatchObject({ content: 'text', reason: 'valid UTF-8 throughout' });
});

test('a thorough search is cancelled by its progress callback', async () => {
  const onProgress = () => {
    throw new Error('cancelled');
  };
  const source = memorySource(Buffer.alloc(2 * BLOCK_SIZE, TEXTS.en));
  await expect(detect(source, { thorough: true, onProgress })).rejects.toThrow('cancelled');
});

test('a line that is cut inside a character is not quoted with a fault', async () => {
  const found = await detected(
    encoded('ご注文ありがとうございます。商品は明日発送いたします。'.repeat(50), 'shift_jis'),
  );
  expect(found).toMatchObject({ encoding: 'shift_jis', reason: expect.not.stringMatching(/\ufffd/) });
});
