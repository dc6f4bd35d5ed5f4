// Zawgyi is Burmese stored as UTF-8, with the letters in the order of drawing and with meanings of its own for many.

import { ZawgyiConverter } from 'myanmar-tools/build_node/zawgyi_converter.js';
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { once } from '../../1-text/once';

/**
 * The library gets Burmese only, since it would drop spaces and joiners. A run also ends before U+1031, which opens
 * a syllable; that keeps each character near its bytes.
 */
const RUNS = /(?=[\u1000-\u109f])\u1031{0,8}[\u1000-\u1030\u1032-\u109f]{0,248}/g;
const MOST_REMEMBERED = 20_000;

const converter = once(() => new ZawgyiConverter());

/** The library takes many a digit four for the sign ၎, which it is only before င. */
function toUnicode(run: string): string {
  return converter()
    .zawgyiToUnicode(run)
    .replace(/၎(?!င)/g, '၄');
}

export function zawgyiFinder(): EditFinder {
  const known = new Map<string, string>();
  return {
    find({ text }, final) {
      const edits: TextEdit[] = [];
      for (const { 0: run, index: from } of text.matchAll(RUNS)) {
        const to = from + run.length;
        if (to === text.length && !final) return { edits, settled: from };
        if (known.size === MOST_REMEMBERED) known.clear();
        const unicode = known.get(run) ?? toUnicode(run);
        known.set(run, unicode);
        if (unicode !== run) edits.push({ from, to, text: unicode });
      }
      return { edits, settled: text.length };
    },
  };
}
