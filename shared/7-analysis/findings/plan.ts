import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { hasInvalid, markedBytes } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Recipe } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { sampleText } from '../../6-pipeline/general/samples';
import { nelEndsLine, stretchAt, stretchesOf } from '../../6-pipeline/general/stretches';
import type { Doubter } from '../doubt/doubt';
import { createDoubter, type DoubtPlan, planDoubts } from '../doubt/doubters';
import { automaticRepair } from '../suggestions/repairs';
import { sparedTidyings, type Tidying } from '../suggestions/tidyings';
import type { SoleFinding } from './finding';
import { lengthPrefixFinding } from './length-prefix';
import { endsLine } from './walk-text';
import { wrongDeclarationFinding } from './wrong-declaration';

/** What has to be known of the whole file before a part of it can be inspected by itself. Plain data. */
export interface InspectionPlan {
  repair: MojibakeStep;
  /** The characters that a repair leaves, because the file seems to mean them. */
  spared?: Tidying[];
  doubts: DoubtPlan;
  /** A large file is invalid in nearly every line, so the reading has to be put right before damage is looked for. */
  isUnread?: boolean;
  sole: SoleFinding[];
  /** The bytes of a last character that is cut short. */
  truncated?: ByteRange;
  /** The last line has text and no line end. */
  openLastLine: boolean;
}

export function doubterOf({ doubts, repair }: InspectionPlan, source: ByteSource, recipe: Recipe): Doubter {
  return createDoubter(doubts, { source, recipe, repair });
}

const TAIL_BYTES = 64;

function truncatedEnd({ text, starts, ends }: MappedText, size: number, recipe: Recipe): ByteRange | undefined {
  const last = /[\udc00-\udcff][\udd00-\uddff]*$/u.exec(text);
  if (!last || ends.at(-1) !== size) return undefined;
  const { codec } = stretchAt(stretchesOf({ ...recipe.read, mixedWith: undefined }), size - 1);
  // A decoder waits for more after the start of a character, and rejects anything else at once.
  const rejected = codec.createDecoder({ offset: 0, state: 0 }).decode(Uint8Array.from(markedBytes(last[0])), false);
  return rejected.text === '' || codec.family === 'stateful' ? { start: starts[last.index], end: size } : undefined;
}

/** Enough to find garbled, lost and doubtful text, but not what a file can have only once. */
export function planDamage(source: ByteSource, recipe: Recipe, samples: readonly string[]): InspectionPlan {
  const repair = automaticRepair(samples);
  return { repair, doubts: planDoubts({ source, recipe, repair }, samples), sole: [], openLastLine: false };
}

/** Of the lines beyond ASCII in the samples. */
const UNREAD_LINES = { least: 300, share: 0.9 };
const UNREAD: InspectionPlan = {
  repair: { kind: 'mojibake', chains: [], others: false },
  doubts: {},
  isUnread: true,
  sole: [],
  openLastLine: false,
};

/** Text in another set is now and then valid UTF-8 by chance, and what that yields looks garbled. */
function isUnread(samples: readonly string[], { read }: Recipe): boolean {
  if (samples.length < 2 || read.encoding !== 'utf-8') return false;
  const lines = samples.flatMap((sample) => sample.match(/[^\0-\x7f].{0,200}/g) ?? []);
  return lines.length >= UNREAD_LINES.least && lines.filter(hasInvalid).length >= UNREAD_LINES.share * lines.length;
}

export function planInspection(source: ByteSource, recipe: Recipe, checkCancelled: () => void): InspectionPlan {
  const tail = readText(source, recipe, { start: Math.max(0, source.size - TAIL_BYTES), end: source.size });
  const sole = [lengthPrefixFinding(source, recipe), wrongDeclarationFinding(source, recipe, checkCancelled)];
  const samples = sampleText(source, recipe);
  const damage = isUnread(samples, recipe) ? UNREAD : planDamage(source, recipe, samples);
  return {
    ...damage,
    spared: sparedTidyings(samples, damage.repair),
    sole: sole.filter((found) => found !== undefined),
    truncated: truncatedEnd(tail, source.size, recipe),
    openLastLine: tail.text !== '' && !endsLine(tail.text.charCodeAt(tail.text.length - 1), nelEndsLine(recipe.read)),
  };
}
