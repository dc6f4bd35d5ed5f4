import { expect, it } from 'vitest';
import { RowWindow } from './row-window';

const SIZE = 1e10;
const HEIGHT = 10;

/** Rows of ten bytes. */
async function read({ offset, side, count }) {
  const at = Math.min(SIZE - 10, offset - (offset % 10));
  const [start, end] = side === 'before' ? [Math.max(0, at - 10 * count), at] : [at, Math.min(SIZE, at + 10 * count)];
  const rows = Array.from({ length: (end - start) / 10 }, (_, row) => ({
    start: start + 10 * row,
    end: start + 10 * row + 10,
  }));
  return { start, end, rows };
}

const settled = () => new Promise((resolve) => setImmediate(resolve));

it('scrolls both ways without a gap, holds few rows, and keeps its place when read afresh', async () => {
  const window = new RowWindow(SIZE / 2 + 3);
  window.setHeight(HEIGHT);
  window.setReader(read, SIZE);
  await settled();
  let expected = SIZE / 2;
  for (const distance of [...Array(60).fill(7), ...Array(90).fill(-9)]) {
    window.scrollBy(distance);
    expected += 10 * distance;
    await settled();
    const { rows } = window.store.getState();
    expect(window.offset).toBe(expected);
    expect(rows.at(-1).end - rows[0].start).toBe(10 * rows.length);
    expect(rows.length).toBeLessThan(12 * HEIGHT);
  }
  window.setReader(read, SIZE);
  await settled();
  expect([window.offset, window.store.getState().outdated]).toEqual([expected, false]);

  void window.show({ offset: 500, later: 0 }, 'top');
  await window.show({ offset: SIZE, later: 0 }, 'top');
  expect(window.offset).toBe(SIZE - 10 * HEIGHT);
});

it('scrolls the whole distance when the wheel outruns the reading, also while rows are read afresh', async () => {
  const window = new RowWindow(SIZE / 2);
  window.setHeight(HEIGHT);
  window.setReader(read, SIZE);
  await settled();
  let expected = SIZE / 2;
  for (const afresh of [false, true]) {
    for (const distance of [-35, 38, 25, -25]) {
      if (afresh) window.refresh();
      await Promise.resolve();
      await window.scrollBy(distance);
      await settled();
      expected += 10 * distance;
      expect(window.offset).toBe(expected);
    }
  }
  void window.scrollBy(-40);
  await window.show({ offset: 500, later: 0 }, 'top');
  expect(window.offset).toBe(500);
});
