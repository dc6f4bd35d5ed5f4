import { causeOf } from '../../4-steps/mojibake/chain/explain';
import { ODD, oddness } from '../../4-steps/mojibake/gate/oddness';
import { knownCost, surprise } from '../../4-steps/mojibake/judge/cost';
import { judge, piecesIn } from '../../4-steps/mojibake/judge/judge';
import { placesOf } from '../../4-steps/mojibake/judge/places';
import { knownMistakes, mistakesFor } from '../../4-steps/mojibake/search/mistakes';
import { piecesUnlessNoise } from '../../4-steps/mojibake/search/noise';
import { changes, withPieces } from '../../4-steps/mojibake/undo/piece';
import { SHIFTED_RUN } from '../../4-steps/mojibake/undo/stripped-escapes';
import { showsItself, undoChain } from '../../4-steps/mojibake/undo/undo-chain';
import { type Candidate, wholeReading, withLayersBeneath } from './layers';

/** How many of the most surprising lines are probed. */
const PROBES = 8;
/** In units. Every known mistake is tried on a probe, so a long one is cut down to its strangest words. */
const PROBE_LENGTH = 80;
/** In bits: a line less surprising than this is taken for correct, or for explained. */
const UNSURPRISING = 4;
/** How many readings of a probe are judged in full, of those that cost least. */
const JUDGED = 6;
const LONGEST_LIST = 6;
/** So many characters of valid UTF-8, and nothing else, leave no room for another account. */
const PROOF_OF_UTF8 = 10;
/** Two mistakes can hide each other. They are looked for in a line that stays this surprising for each character. */
const HIDDEN = { surprise: 2.5, shortest: 8, rarest: 20 };

/** With more passages than this, the probes are the worst of many, and a trial takes long. */
const LARGE = 32;
/** The share of the best score that keeps a chain in the running. Other kinds of damage get a round of their own. */
const CONTENDING = 0.7;
/** The least surprise for each character where such a set read the text, and where it wrote it. */
const DOUBLE_BYTE = { asReader: 4, asWriter: 1.5, shortest: 4, oddness: 5 };

function beyondAscii(line: string): number {
  return line.replace(/[\0-\x7f]/g, '').length;
}

/** Sums what each candidate gains over the probes. */
class Scores {
  private readonly scores = new Map<string, Candidate & { score: number }>();

  /** Tries candidates on a line and returns its best reading. */
  probe(line: string, candidates: readonly Candidate[]): string {
    const readings = new Map<string, Candidate[]>();
    for (const candidate of candidates) {
      const reading = withPieces(line, piecesUnlessNoise(line, candidate.hops), 'judged');
      if (reading !== line) readings.set(reading, [...(readings.get(reading) ?? []), candidate]);
    }
    const cheapest = Array.from(readings, ([reading, alike]) => ({ alike, cost: knownCost(reading) + alike[0].rarity }))
      .sort((a, b) => a.cost - b.cost)
      .filter(({ alike }, rank) => rank < JUDGED || alike[0].hops.every(showsItself));
    let best = { reading: line, gain: 0 };
    for (const { alike } of cheapest) {
      const { hops } = alike[0];
      const ruling = judge(line, placesOf(line, hops, undoChain(line, hops)));
      if (!ruling || ruling.score <= 0) continue;
      for (const candidate of alike) this.credit(candidate, ruling.score);
      if (ruling.score > best.gain) best = { reading: withPieces(line, piecesIn(ruling), 'text'), gain: ruling.score };
    }
    return best.reading;
  }

  leaders(): (Candidate & { score: number })[] {
    return [...this.scores.values()].sort((a, b) => b.score - a.score).slice(0, LONGEST_LIST);
  }

  /** The leaders that are near enough to the first to be worth a trial on many lines. */
  contenders(): Candidate[] {
    return this.leaders().filter(({ score }, _, [first]) => score > 0 && score > CONTENDING * first.score);
  }

  private credit({ hops, rarity }: Candidate, gain: number): void {
    const cause = causeOf(hops);
    this.scores.set(cause, { hops, rarity, score: (this.scores.get(cause)?.score ?? -rarity) + gain });
  }
}

function candidatesFor(line: string, depth: number, withDoubleByte = true): Candidate[] {
  const mistakes = mistakesFor(line, oddness(line), knownMistakes()).filter(
    ({ doubleByte }) => withDoubleByte || !doubleByte,
  );
  const singles = mistakes.map(({ hop, rarity }) => ({ hops: [hop], rarity }));
  const utf8 = singles.filter(({ hops }) => showsItself(hops[0]));
  const isProven = beyondAscii(line) >= PROOF_OF_UTF8 && utf8.some(({ hops }) => wholeReading(line, hops));
  return (isProven ? utf8 : singles).flatMap((single) => withLayersBeneath(line, single, depth));
}

/** Among many lines, some are surprising by chance; one that a double-byte set has garbled is so in every character. */
function mayBeDoubleByte(line: string, itsSurprise: number): boolean {
  const length = beyondAscii(line);
  if (length < DOUBLE_BYTE.shortest) return false;
  if (/[\u3041-\ud7a3]/.test(line)) return itsSurprise > DOUBLE_BYTE.asReader * length;
  return itsSurprise > DOUBLE_BYTE.asWriter * length && oddness(line) >= DOUBLE_BYTE.oddness;
}

/** Chains whose last mistake, undone alone, leaves the line no better. */
function hiddenChains(line: string, depth: number): Candidate[] {
  const isCommon = ({ hops, rarity }: Candidate): boolean => rarity <= HIDDEN.rarest && !hops[0].damage;
  const readings = new Set([line]);
  const singles = candidatesFor(line, 1);
  const readingBy = ({ hops }: Candidate): string => withPieces(line, undoChain(line, hops), 'text');
  // Two mistakes that do what one does are no other account.
  const plain = new Set(singles.filter(({ hops }) => showsItself(hops[0])).map(readingBy));
  return singles.flatMap((last) => {
    const reading = isCommon(last) && wholeReading(line, last.hops);
    if (!reading || readings.has(reading)) return [];
    readings.add(reading);
    const twoDeep = candidatesFor(reading, 1)
      .filter((first) => isCommon(first) && undoChain(reading, first.hops).some((piece) => changes(reading, piece)))
      .map((first) => ({ hops: [...first.hops, ...last.hops], rarity: first.rarity + last.rarity }))
      .filter((chain) => !showsItself(chain.hops[0]) || !plain.has(readingBy(chain)));
    const thrice = { hops: [...last.hops, ...last.hops, ...last.hops], rarity: 2.5 * last.rarity };
    return depth >= 3 ? [...twoDeep, thrice] : twoDeep;
  });
}

function isGarbled(line: string): boolean {
  const length = beyondAscii(line);
  return length >= HIDDEN.shortest && surprise(line) > HIDDEN.surprise * length;
}

function excerptOf(line: string): { line: string; surprise: number } {
  const parts = line.match(new RegExp(`\\S.{0,${PROBE_LENGTH}}(?![^ ])|\\S+`, 'gs')) ?? [];
  // Misread UTF-16 is in step only from the start of its line.
  const excerpts = line.includes('\0') || parts.length === 0 ? [line] : parts;
  return excerpts.map((part) => ({ line: part, surprise: surprise(part) })).sort((a, b) => b.surprise - a.surprise)[0];
}

/** The few chains, at most `depth` deep, that are worth trying on every line. */
export function shortlist(lines: readonly string[], depth: number): Candidate[] {
  const probes = lines
    .map((line) => ({ line, surprise: surprise(line) }))
    .filter((probe) => probe.surprise > UNSURPRISING || oddness(probe.line) >= ODD || SHIFTED_RUN.test(probe.line))
    .sort((a, b) => b.surprise - a.surprise)
    .slice(0, PROBES)
    .map((probe) => (probe.line.length > PROBE_LENGTH ? excerptOf(probe.line) : probe));
  const isLarge = lines.length > LARGE;
  const scores = new Scores();
  const readings = probes.map(({ line, surprise: atFirst }) => {
    const explains = (candidates: readonly Candidate[]): boolean =>
      surprise(new Scores().probe(line, candidates)) < atFirst / 4;
    const leaders = scores.leaders();
    if (leaders.length > 0 && explains(leaders.slice(0, 1))) return scores.probe(line, leaders);
    const withDoubleByte = !isLarge || (mayBeDoubleByte(line, atFirst) && !explains(candidatesFor(line, depth, false)));
    return scores.probe(line, candidatesFor(line, depth, withDoubleByte));
  });
  const leaders = isLarge ? scores.contenders() : scores.leaders();
  if (depth < 2 || readings.length === 0 || !readings.slice(0, 2).every(isGarbled)) return leaders;
  const { line } = probes[0];
  const excerpt = /[^\0-\x7f].{0,40}(?![^ ])|[^\0-\x7f].*/s.exec(line)?.[0] ?? line;
  const hidden = new Scores();
  hidden.probe(excerpt, hiddenChains(excerpt, depth));
  return [...leaders, ...hidden.leaders()];
}
