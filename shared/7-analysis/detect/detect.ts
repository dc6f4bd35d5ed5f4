import type { ByteSource } from '../../1-text/byte-source';
import { getCodec } from '../../2-codecs/registry';
import { TRUST } from '../../3-language/weights';
import { findDeclaration } from '../../3-syntax/declarations';
import type { Conclusion } from './conclusion';
import { damagedConclusion } from './damaged';
import type { Candidate, Declaration, Detection } from './detection';
import { Detector } from './detector';
import { previewsFrom } from './previews';
import type { Ranked } from './ranking';
import { type DetectOptions, SMALL_FILE } from './sampling';

const MOST_CANDIDATES = 6;

function candidatesOf(ranked: readonly Ranked[], previews: readonly string[]): Candidate[] {
  const odds = ranked.map(({ cost }) => 2 ** (TRUST * (ranked[0].cost - cost)));
  const total = odds.reduce((sum, one) => sum + one, 0);
  return previews.map((preview, index) => {
    const { encoding, sameText } = ranked[index];
    return { encoding, sameText, confidence: odds[index] / total, preview };
  });
}

function declarationOf(head: Uint8Array, encoding: string): Declaration | undefined {
  const { text, starts, ends } = getCodec(encoding).createDecoder({ offset: 0, state: 0 }).decode(head, false);
  const found = findDeclaration(text);
  if (!found) return undefined;
  const { from, to, ...declaration } = found;
  return { ...declaration, start: starts[from], end: ends[to - 1] };
}

export async function detect(source: ByteSource, options: DetectOptions): Promise<Detection> {
  const detector = new Detector(source, options);
  const { ranked, certainty, ...conclusion } = damagedConclusion(source) ?? (await detector.conclusion());
  const shown = ranked.slice(0, MOST_CANDIDATES).map(({ encoding }) => encoding);
  const provisional = !options.thorough && source.size > SMALL_FILE && !detector.settled;
  const bom = detector.marked !== undefined;
  return {
    ...conclusion,
    candidates: candidatesOf(ranked, previewsFrom(source, detector.evidence, shown)),
    certainty: provisional && certainty === 'certain' && !bom ? 'likely' : certainty,
    bom,
    provisional,
    declaration: declarationOf(detector.head, conclusion.reading.encoding),
  };
}

/** Without the search for a second legacy set. That can only make an answer less than certain. */
export async function roughConclusion(source: ByteSource): Promise<Conclusion> {
  return damagedConclusion(source) ?? new Detector(source, { thorough: true }, false).conclusion();
}
