import { MOST_TELLTALES } from '../../4-steps/mojibake/chain/limits';
import { WEIGHTS } from '../../4-steps/mojibake/chain/weights';
import { isBorneOut, takenPlaces } from '../../4-steps/mojibake/judge/corroboration';
import { costAmong } from '../../4-steps/mojibake/judge/cost';
import { judge, type Ruling } from '../../4-steps/mojibake/judge/judge';
import { inAnyLanguage, type Place, placesOf } from '../../4-steps/mojibake/judge/places';
import {
  distinct,
  freshScores,
  hasSeveralWitnesses,
  telltalesOf,
  withoutOwnLetters,
} from '../../4-steps/mojibake/judge/witnesses';
import { piecesUnlessNoise } from '../../4-steps/mojibake/search/noise';
import { withPieces } from '../../4-steps/mojibake/undo/piece';
import { showsItself } from '../../4-steps/mojibake/undo/undo-chain';
import { type Support, supportOf } from './evidence';
import type { Candidate } from './layers';
import type { Passages } from './passages';

/** A chain tried on every passage. */
export interface Trial extends Candidate, Pick<Support, 'evidence'> {
  /** For each passage, as a repair will see it. */
  places: Place[][];
  /** In bits, how much better the passages read with it, less its rarity. */
  score: number;
  sure: boolean;
  telltales?: string;
}

/** So many distinct words. */
const SEVERAL = 3;

/** Words that read well only if each is taken for another language prove nothing, so all are weighed in one. */
function inOneLanguage(lines: readonly string[], { hops }: Candidate, places: readonly Place[][]): Place[][] {
  const pieces = lines.map((line) => piecesUnlessNoise(line, hops));
  const favourable = [...lines.keys()].filter((index) => (judge(lines[index], places[index])?.score ?? 0) > 0);
  const touched = favourable.length > 0 ? favourable : [...lines.keys()];
  const scale = {
    before: costAmong(touched.map((index) => lines[index]).join('\n')),
    after: costAmong(touched.map((index) => withPieces(lines[index], pieces[index], 'judged')).join('\n')),
  };
  return lines.map((line, index) => placesOf(line, hops, pieces[index], scale));
}

/** A word whose repair stands intact elsewhere in the file is not of another language. */
function creditTwins(lines: readonly string[], places: readonly Place[][]): void {
  const words = new Set(lines.flatMap((line) => line.match(/\p{L}{3,}/gu) ?? []));
  for (const place of places.flat())
    if (place.gain > 0 && words.has(place.reading)) place.gain += WEIGHTS.strangeLetter;
}

/** In bits, the odds that a word which the chain changes is garbled, where a line has both kinds. */
function oddsAmongWords(places: readonly Place[][], rulings: readonly (Ruling | undefined)[]): number {
  const taken = rulings.reduce((sum, ruling) => sum + (ruling && ruling.score > 0 ? ruling.places.length : 0), 0);
  const left = places.flat().filter(({ gain }) => gain < -WEIGHTS.prevailing).length;
  return left === 0 ? Number.POSITIVE_INFINITY : Math.max(0, Math.round(Math.log2(taken / left)));
}

function weigh(
  { lines, leftOut }: Passages,
  places: readonly Place[][],
): Support & { rulings: (Ruling | undefined)[] } {
  const rulings = lines.map((line, index) => judge(line, places[index]));
  const gains = freshScores(rulings);
  const untouched = rulings.filter((ruling, index) => !ruling && places[index].length > 0).length;
  const missed = untouched + gains.filter((gain) => gain <= 0).length;
  const unseen = missed > gains.length / 2 ? (leftOut * missed) / lines.length : 0;
  const { gain, evidence } = supportOf(gains, untouched + unseen);
  return { rulings, gain, evidence: Math.min(evidence, oddsAmongWords(places, rulings)) };
}

/** A trial that reads better stays sure only if the file as a whole bears it out. */
function corroborated(trial: Trial, passages: Passages, rulings: readonly (Ruling | undefined)[]): Trial {
  if (!trial.sure) return trial;
  const sound = passages.leftOut + trial.places.flat().length - takenPlaces(rulings).length;
  const sure = isBorneOut({ ...trial, ...passages, rulings, sound, isScattered: trial.evidence <= -WEIGHTS.habit });
  return { ...trial, sure };
}

/** Text that is valid UTF-8 from end to end is no accident, however oddly a word of it reads. */
function isValidThroughout(places: readonly Place[][], rulings: readonly (Ruling | undefined)[]): boolean {
  const isWhole = places.every((own) => own.every(({ pieces }) => pieces.length > 0));
  return isWhole && distinct(takenPlaces(rulings)).filter(({ isValid }) => isValid).length >= SEVERAL;
}

export function tryChain(candidate: Candidate, passages: Passages): Trial {
  const { hops, rarity } = candidate;
  const { lines } = passages;
  const places = lines.map((line) => placesOf(line, hops, piecesUnlessNoise(line, hops)));
  if (hops.every(showsItself)) {
    const { gain, evidence, rulings } = weigh(passages, places);
    const least = isValidThroughout(places, rulings) ? WEIGHTS.prevailing : evidence;
    const trial = {
      ...candidate,
      places,
      evidence: Math.max(evidence, least),
      score: gain - rarity,
      sure: gain > rarity,
    };
    return corroborated(trial, passages, rulings);
  }
  const heard = inOneLanguage(lines, candidate, places);
  creditTwins(lines, heard);
  const { gain, rulings } = weigh(passages, withoutOwnLetters(heard));
  const { evidence } = weigh(passages, heard);
  // A few lines in visual order are meant so, for a terminal or a pattern.
  const isMeant = evidence < 0 && hops.some(({ damage }) => damage === 'visual-order');
  const sure = gain > rarity && !isMeant && hasSeveralWitnesses(lines, rulings);
  const trial = corroborated({ ...candidate, places, evidence, score: gain - rarity, sure }, passages, rulings);
  const telltales = trial.sure ? telltalesOf(heard, evidence >= WEIGHTS.prevailing).slice(0, MOST_TELLTALES) : '';
  if (telltales === '') return trial;
  const told = lines.map((line) => placesOf(line, hops, piecesUnlessNoise(line, hops), inAnyLanguage(telltales)));
  return { ...trial, places: told, telltales };
}
