// How many lost letters are guessed right, by language. Exits 1 if the last row misses a target. Needs apt-get.
//   npx tsx bench/guess/run.ts [--practice] [--half] [--mark fffd|bytes|question|none] [--only LANGUAGES] [--misses] [--cache FOLDER]
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { guessFinder } from '../../shared/4-steps/guess/finder';
import { proposeGuesses } from '../../shared/7-analysis/guess/guesser';
import { Survey } from '../../shared/7-analysis/guess/survey';
import { type RealFile, realFiles } from './files';

const TARGETS = { right: 0.92, sure: 0.55, sureRight: 0.995 };
const LOST = /(?![\0-\x7f])\p{L}/gu;
/** With `--half`, every other stretch of this many characters stays intact. */
const STRETCH = 500;
const MARKS: Record<string, (letter: string) => string> = {
  fffd: () => '\ufffd',
  bytes: (letter) => '\ufffd'.repeat(Buffer.byteLength(letter)),
  question: () => '?',
  // Sound files, for the count of real question marks alone.
  none: (letter) => letter,
};

const { values } = parseArgs({
  options: {
    practice: { type: 'boolean' },
    half: { type: 'boolean' },
    misses: { type: 'boolean' },
    mark: { type: 'string', default: 'fffd' },
    only: { type: 'string' },
    cache: { type: 'string', default: join(homedir(), '.cache', 'mojiscope', 'text') },
  },
});
const markOf = MARKS[values.mark];
if (!markOf) throw new Error(`--mark takes one of ${Object.keys(MARKS).join(', ')}.`);

/** `harmed` counts the real question marks that were replaced. */
const emptyScore = () => ({ files: 0, letters: 0, right: 0, sure: 0, sureRight: 0, harmed: 0 });
type Score = ReturnType<typeof emptyScore>;

function scoreFile({ language, text }: RealFile, score: Score): void {
  const isSpared = (at: number): boolean => values.half === true && at % (2 * STRETCH) < STRETCH;
  const spoil = (part: string, from: number): string =>
    part.replace(LOST, (letter, at: number) => (isSpared(from + at) ? letter : markOf(letter)));
  const damaged = spoil(text, 0);
  /** For each unit of the damaged text, where it came from. */
  const origins = Array.from(text.matchAll(/./gsu)).flatMap(({ 0: character, index }) =>
    new Array<number>(spoil(character, index).length).fill(index),
  );
  const { proposals } = proposeGuesses(new Survey().add(damaged, true));
  const offsets = new Float64Array(0);
  const { edits } = guessFinder({ kind: 'guess', guesses: proposals }).find(
    { text: damaged, starts: offsets, ends: offsets },
    true,
  );
  score.files++;
  score.letters += Array.from(text.matchAll(LOST)).filter(({ index }) => !isSpared(index)).length;
  for (const edit of edits) {
    const truth = text.slice(origins[edit.from], origins[edit.to - 1] + 1);
    const proposal = proposals[Number(edit.cause)];
    const lost = Array.from(truth.matchAll(LOST)).filter(({ index }) => !isSpared(origins[edit.from] + index));
    const right = lost.filter(({ 0: letter, index }) => edit.text[index] === letter).length;
    score.right += right;
    if (truth.split('?').length > edit.text.split('?').length) score.harmed++;
    if (proposal?.sure) score.sure += lost.length;
    if (proposal?.sure) score.sureRight += right;
    if (!values.misses || truth === edit.text) continue;
    const around = text.slice(Math.max(0, origins[edit.from] - 12), origins[edit.to - 1] + 12).replace(/\s/g, ' ');
    console.log(
      `${language} ${proposal?.sure ? 'sure' : 'open'} ${proposal?.reading} | ${around} | ${proposal?.reason}`,
    );
  }
}

function row(name: string, { files, letters, right, sure, sureRight, harmed }: Score): string {
  const share = (part: number, whole: number, digits = 1): string =>
    `${((100 * part) / (whole || 1)).toFixed(digits)}%`;
  const cells = [
    name,
    files,
    letters.toLocaleString('en'),
    share(right, letters),
    share(sure, letters),
    share(sureRight, sure, 2),
  ];
  return `| ${[...cells, harmed].join(' | ')} |`;
}

const scores = new Map<string, Score>();
const files = realFiles(values.practice ? 'practice' : 'heldOut', values.cache)
  .filter(({ language, text }) => (values.only?.split(',').includes(language) ?? true) && text.search(LOST) >= 0)
  .sort((a, b) => a.language.localeCompare(b.language));
for (const file of files) {
  const score = scores.get(file.language) ?? emptyScore();
  scores.set(file.language, score);
  scoreFile(file, score);
}
function sum(languages: string[]): Score {
  const total = emptyScore();
  for (const key of Object.keys(total) as (keyof Score)[]) {
    for (const language of languages) total[key] += scores.get(language)?.[key] ?? 0;
  }
  return total;
}
// Most Vietnamese syllables lose their vowel, and only their neighbours could tell which it was.
const total = sum([...scores.keys()].filter((language) => language !== 'vi'));
const names = new Intl.DisplayNames('en', { type: 'language' });
console.log(
  `| Language | Files | Letters | Right | Called sure | Sure and right | Real ? replaced |\n${'| --- '.repeat(7)}|`,
);
for (const [language, score] of scores) console.log(row(names.of(language) ?? language, score));
console.log(row('All', sum([...scores.keys()])));
console.log(row('All but Vietnamese', total));
const isMet =
  total.right >= TARGETS.right * total.letters &&
  total.sure >= TARGETS.sure * total.letters &&
  total.sureRight >= TARGETS.sureRight * total.sure;
process.exitCode = isMet ? 0 : 1;
