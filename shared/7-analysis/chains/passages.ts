import type { Hop } from '../../4-steps/mojibake/chain/schema';
import { isBeyondPlainAscii } from '../../4-steps/mojibake/gate/marks';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import { cutChooser } from '../../4-steps/mojibake/search/choose-cut';
import { covers, undoChain } from '../../4-steps/mojibake/undo/undo-chain';

/** A passage is a line, or a part of one that is longer than this, with more than plain ASCII in it. */
const LONGEST = 240;
/** How many passages are kept of the odd ones, and as many again of the others. */
const MOST = 120;

export interface Passages {
  lines: string[];
  /** How many more the samples had, none of them odd. */
  leftOut: number;
  /** What the repair of another kind of damage has made of the rest. */
  repaired?: string;
}

/** Between two such characters, a character starts in every encoding. */
const BORDER = /[ -?][ -~]/;
/** Even steps keep pairs of bytes together, and one of these reaches the start of any UTF-8 character. */
const EVEN_STEPS = [0, 2, 4, 6];

/** The commonest mistakes that leave long runs with no ASCII in them. */
const COMMONEST = ['windows-1252', 'ibm437'].map((readAs) => [{ writtenAs: 'utf-8', readAs }]);
/** In units: more than a character takes that was garbled twice. */
const REACH = 16;

/** How many layers of UTF-8, up to two, start a character where the excerpt starts. */
function layersAt(excerpt: string, hops: readonly Hop[]): number {
  const pieces = undoChain(excerpt, hops);
  if (pieces[0]?.from !== 0 || !covers(excerpt.slice(0, REACH), pieces)) return 0;
  return undoChain(pieces[0].text, hops)[0]?.from === 0 ? 2 : 1;
}

/** What a cut leaves of a garbled character would count as sound text against its mistake. */
function cutBefore(line: string, end: number): number {
  for (const hops of COMMONEST) {
    if (undoChain(line.slice(end - REACH, end + REACH), hops).length === 0) continue;
    const layers = Array.from({ length: REACH }, (_, back) =>
      layersAt(line.slice(end - back, end - back + 2 * REACH), hops),
    );
    const most = Math.max(...layers);
    if (most > 0) return end - layers.indexOf(most);
  }
  return cutChooser([])(
    line,
    EVEN_STEPS.map((step) => end - step),
  );
}

function* partsOf(line: string): Iterable<string> {
  let from = 0;
  while (line.length - from > LONGEST) {
    const border = line.slice(from + LONGEST / 2, from + LONGEST).search(BORDER);
    const to = border < 0 ? cutBefore(line, from + LONGEST) : from + LONGEST / 2 + border + 1;
    yield line.slice(from, to);
    from = to;
  }
  yield line.slice(from);
}

/** A sample from inside a long line may start in the middle of a garbled character, and so read as other damage. */
function withSafeStarts(samples: readonly string[]): string[] {
  const safeStart = (sample: string): number => sample.search(/[\r\n]|[ -?][ -~]/);
  return samples.map((sample, index) => {
    if (index === 0 || /[\r\n]/.test(sample.slice(0, LONGEST)) || sample.length <= LONGEST) return sample;
    const start = safeStart(sample);
    // With no safe place in either, the first sample stands for this one.
    return start < 0 && safeStart(samples[0]) < 0 ? '' : sample.slice(start + 1);
  });
}

export function spread<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

/** The distinct passages of the samples, as many as a plan has time for. */
export function passagesOf(samples: readonly string[]): Passages {
  const distinct = new Set<string>();
  for (const sample of withSafeStarts(samples)) {
    if (!isBeyondPlainAscii(sample)) continue;
    for (const line of sample.split(/[\r\n]+/)) {
      for (const part of partsOf(line)) if (isBeyondPlainAscii(part)) distinct.add(part);
    }
  }
  const odd: string[] = [];
  const ordinary: string[] = [];
  for (const passage of distinct) (oddness(passage) >= ODD ? odd : ordinary).push(passage);
  const isMostlyOdd = odd.length > ordinary.length;
  const lines = isMostlyOdd ? spread([...distinct], MOST) : [...spread(odd, MOST), ...spread(ordinary, MOST)];
  return { lines, leftOut: isMostlyOdd ? 0 : Math.max(0, ordinary.length - MOST) };
}
