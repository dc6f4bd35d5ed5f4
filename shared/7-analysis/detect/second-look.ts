// The excerpts show a file's common characters. Two things that they cannot show are checked on larger samples.

import { encodingTitle } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { CERTAIN_LEAD, LIKELY_LEAD } from '../../3-language/weights';
import { setsOf } from '../../5-recipe/reading';
import { readingOf } from '../../5-recipe/recipe';
import type { Block } from '../../6-pipeline/mixed/blocks';
import { MixedWalker } from '../../6-pipeline/mixed/mixed-codec';
import { ruleFor } from '../../6-pipeline/mixed/mixed-rule';
import { type Conclusion, only } from './conclusion';
import { countInvalid } from './decoding';

/** Sets that hold a few more characters than a common one, in the order in which they are tried. */
const LARGER_SETS: Record<string, string[]> = {
  shift_jis: ['shift_jis-2004'],
  'euc-jp': ['euc-jis-2004'],
  big5: ['windows-950'],
  gbk: ['gb18030'],
  'iso-2022-jp': ['iso-2022-jp-ext', 'iso-2022-jp-2', 'iso-2022-jp-2004'],
};
/** A file is mixed only if more than one part in so many of what is beyond ASCII is UTF-8. */
const STRAY_SHARE = 50;

/** The decoder of GBK reads these as well, but only GB18030 can write them. */
function hasFourByteCode(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] > 0x80 && bytes[++at] >= 0x30 && bytes[at] <= 0x39) return true;
  }
  return false;
}

function faultsIn(encoding: string, bytes: Buffer): number {
  if (encoding === 'gbk' && hasFourByteCode(bytes)) return 1;
  return countInvalid(decodeAll(getCodec(encoding), bytes));
}

function atMostLikely({ certainty }: Conclusion): Conclusion['certainty'] {
  return certainty === 'certain' ? 'likely' : certainty;
}

function widened(conclusion: Conclusion, samples: Iterable<Block>): Conclusion {
  const [common, ...others] = conclusion.ranked;
  let fitting = [common.encoding, ...LARGER_SETS[common.encoding]];
  let faults = 0;
  for (const { bytes } of samples) {
    const found = faultsIn(fitting[0], bytes);
    if (found > 0) fitting = fitting.slice(1).filter((encoding) => faultsIn(encoding, bytes) === 0);
    faults += found;
    if (fitting.length === 0) return conclusion;
  }
  const [encoding] = fitting;
  if (encoding === common.encoding) return conclusion;
  const rivals = others.filter((other) => other.encoding !== encoding);
  const reading = readingOf(encoding);
  const reason = `it reads as ${encodingTitle(common.encoding)}, with characters that only this larger set has`;
  if (encoding === 'gb18030')
    return { ...conclusion, reading, reason, ranked: [{ ...common, encoding, sameText: ['gbk'] }, ...rivals] };
  // One such character may as well be damage, unless an escape sequence announces it.
  const lead = faults === 1 && getCodec(encoding).family === 'multi-byte' ? 1 : LIKELY_LEAD;
  const ranked = [only(encoding, common.cost - lead), common, ...rivals];
  return { ...conclusion, reading, reason, ranked, certainty: lead === 1 ? 'close-call' : atMostLikely(conclusion) };
}

/** A page of Windows-1251 that quotes a few words of UTF-8 is still Windows-1251. */
function unmixed(conclusion: Conclusion, encoding: string, samples: Iterable<Block>): Conclusion {
  const rule = ruleFor(setsOf(encoding));
  const walker = new MixedWalker(rule, 0);
  let all = 0;
  let stray = 0;
  for (const { bytes } of samples) {
    if (faultsIn(encoding, bytes) > 0) return conclusion;
    walker.walk(bytes, true, (start, end, set) => {
      all += end - start;
      if (set === rule.utf8) stray += end - start;
    });
  }
  if (all <= STRAY_SHARE * Math.max(2, stray)) return conclusion;
  const [, best, ...others] = conclusion.ranked;
  return {
    ...conclusion,
    reading: readingOf(encoding),
    rescue: conclusion.reading,
    ranked: [best, only('utf-8', best.cost + CERTAIN_LEAD), ...others].sort((a, b) => a.cost - b.cost),
    certainty: atMostLikely(conclusion),
    reason: 'it reads best this way, but for a few words that look like UTF-8',
  };
}

/** `samples` are read only if the conclusion is of a kind that they may change. */
export function secondLook(conclusion: Conclusion, samples: Iterable<Block>): Conclusion {
  const { encoding, mixedWith } = conclusion.reading;
  if (mixedWith) return typeof mixedWith === 'string' ? unmixed(conclusion, mixedWith, samples) : conclusion;
  return encoding in LARGER_SETS ? widened(conclusion, samples) : conclusion;
}
