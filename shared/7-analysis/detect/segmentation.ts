// Which legacy sets a file holds: those of the cheapest path through its fields, with a price for each switch and set.
import { parOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import { Tally } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { smallerTally } from '../../3-language/smaller';
import { DOUBT, NEW_SET, SWITCH, TRUST } from '../../3-language/weights';
import type { MixedSet } from '../../5-recipe/recipe';
import { cheapestPath } from '../../6-pipeline/mixed/cheapest-path';
import { explains, type Field, fieldsOf } from './field';
import { guessAt, rankWords } from './legacy';
import { type Ranked, scorable, type Words } from './ranking';
import { wordsFrom } from './words';

/** How many of the fields that fit worst are asked, in each round, which set they would rather be in. */
const ASKED = 6;
const MOST_ROUNDS = 12;
const MOST_LANGUAGES = 6;
const MOST_FEE = 8;
/** So many fields speak for a set, even if none holds a word. */
const SEVERAL = 3;

export interface Part extends MixedSet {
  /** The encodings for its fields alone. */
  ranked: Ranked[];
  /** Bits by which the file reads worse without it. */
  gain: number;
}

export interface Segmentation {
  /** The legacy sets, the main one first. Fewer than two if one is enough. */
  parts: Part[];
  /** Some field is no text in any of them, or reads better in another. */
  unexplained: boolean;
}

function wordsOfFields(fields: readonly Field[]): Words {
  return wordsFrom(
    fields.flatMap(({ words }) => words),
    fields.flatMap(({ context }) => context),
  );
}

function rankFields(fields: readonly Field[]): Ranked[] {
  return rankWords(wordsOfFields(fields));
}

/** Enough languages that each field is in one, or nearly. */
function languagesOf(fields: readonly Field[], encoding: string): string[] {
  const expected = priorOf(encoding).languages;
  const texts = fields.map(({ bytes, context }) => {
    return `${context.join(' ')} ${proseOf(scorable(encoding, bytes)).prose}`;
  });
  const all = texts.join(' ');
  const [common, smaller] = [new Tally().add(all).best(expected), smallerTally().add(all).best()];
  const languages = [(smaller.cost < common.cost ? smaller : common).language];
  for (const text of smaller.cost < common.cost ? [] : texts) {
    const tally = new Tally().add(text);
    const own = tally.best(expected);
    const isOwn =
      expected.includes(own.language) && own.cost < parOf(text) && own.cost + SWITCH < tally.costAmong(languages);
    if (isOwn && languages.length < MOST_LANGUAGES && !languages.includes(own.language)) languages.push(own.language);
  }
  return languages;
}

/** Where the sets take turns, a field pays by how few are in its set, and not for a switch. */
function inAnyOrder(costs: readonly number[], sets: number): ReturnType<typeof cheapestPath> {
  const { path } = cheapestPath([...costs], sets, 0);
  const fees = Array.from({ length: sets }, (_, set) => {
    return -Math.log2(path.filter((taken) => taken === set).length / path.length) / TRUST;
  });
  return cheapestPath(
    costs.map((cost, at) => cost + fees[at % sets]),
    sets,
    0,
  );
}

class Search {
  private sets: string[];
  private readonly asked = new Set<Field>();
  private readonly proposed = new Set<string>();

  constructor(
    private readonly fields: readonly Field[],
    private readonly whole: string,
  ) {
    this.sets = [whole];
  }

  run(): Segmentation {
    for (let round = 0; round < MOST_ROUNDS && this.propose(); round++) {
      const before = this.sets;
      while (this.takeBest(this.neighbours()));
      if (this.sets === before) break;
      // Each set was named by a field or two, and all of its fields can tell it from its like.
      for (const group of this.groups(this.sets)) this.proposed.add(rankFields(group)[0].encoding);
      while (this.takeBest(this.neighbours()));
    }
    while (this.dropUnsound());
    if (this.sets.length > 1 && this.changesNothing()) this.sets = [this.whole];
    const unexplained =
      this.fields.some((field) => this.least('misfit', field) > DOUBT.misfit) || this.nearlyNeedsAnother();
    return { parts: this.parts(), unexplained };
  }

  /** Fields in a foreign language are cheaper in that language's set, also where the text stays the same. */
  private changesNothing(): boolean {
    const { sets, whole } = this;
    return this.groups(sets).every((group, set) =>
      group.every((field) => field.in(sets[set]).text === field.in(whole).text),
    );
  }

  /** Some set reads a part better, though by too little to be taken on. */
  private nearlyNeedsAnother(): boolean {
    const { sets } = this;
    const bound = this.cost(sets) + NEW_SET.likely;
    return [...this.proposed].some((encoding) => !sets.includes(encoding) && this.cost([...sets, encoding]) < bound);
  }

  private pathThrough(sets: readonly string[]): ReturnType<typeof cheapestPath> {
    const costs = this.fields.flatMap((field) => sets.map((encoding) => field.in(encoding).cost));
    const [inTurn, inBlocks] = [inAnyOrder(costs, sets.length), cheapestPath(costs, sets.length, SWITCH)];
    return inTurn.cost < inBlocks.cost ? inTurn : inBlocks;
  }

  private cost(sets: readonly string[]): number {
    return sets.reduce(
      (bits, encoding) => bits + NEW_SET.likely + priorOf(encoding).rarity,
      this.pathThrough(sets).cost,
    );
  }

  /** The fields of each set. */
  private groups(sets: readonly string[]): Field[][] {
    const { path } = this.pathThrough(sets);
    return sets.map((_, set) => this.fields.filter((_field, index) => path[index] === set));
  }

  private least(measure: 'misfit' | 'strain', field: Field): number {
    return Math.min(...this.sets.map((encoding) => field.in(encoding)[measure]));
  }

  /** Whether the fields read as real text, with a word to show for it. */
  private isSound(encoding: string, group: readonly Field[]): boolean {
    const misfitIn = (set: string): number => group.reduce((sum, field) => sum + field.in(set).misfit, 0);
    const before = Math.min(...this.sets.filter((set) => set !== encoding).map(misfitIn), misfitIn(this.whole));
    const isTelling = group.length >= SEVERAL || group.some((field) => field.isTellingIn(encoding));
    return isTelling && explains(misfitIn(encoding), encoding === this.whole ? 0 : before);
  }

  /** The few that fit worst, of those that have not been asked yet. */
  private toAsk(fields: readonly Field[]): Field[] {
    const worst = fields
      .filter((field) => !this.asked.has(field))
      .sort((a, b) => this.least('strain', b) - this.least('strain', a))
      .slice(0, ASKED);
    for (const field of worst) this.asked.add(field);
    return worst;
  }

  /** Asks the fields that fit worst which set they would rather be in. Returns whether there is any set to try. */
  private propose(): boolean {
    const strained = this.fields.filter((field) => this.least('strain', field) > 0 && !this.asked.has(field));
    // Sound text has a field a little over par here and there.
    const poor = strained.reduce((sum, field) => sum + this.least('strain', field), 0) < DOUBT.slack ? [] : strained;
    const worst = this.toAsk(poor);
    for (const group of [...worst.map((field) => [field]), ...(poor.length > 1 ? [poor] : [])]) {
      const guess = guessAt(wordsOfFields(group));
      if (!this.sets.includes(guess) && this.isSound(guess, group)) this.proposed.add(guess);
    }
    // Sets that share most letters misread little of each other, but the language or the shape gives them away.
    this.groups(this.sets).forEach((group, set) => {
      const own = this.sets[set];
      for (const field of this.toAsk(group.filter((one) => one.isOddIn(own)))) {
        const rival = field.rivalOf(own);
        if (rival && rival.gain > DOUBT.slack && field.isTellingIn(rival.encoding)) this.proposed.add(rival.encoding);
      }
    });
    return this.proposed.size > 0;
  }

  /** The sets with one more, one fewer, or one exchanged. */
  private neighbours(): string[][] {
    const { sets } = this;
    const fewer = sets.map((_, dropped) => sets.filter((_, index) => index !== dropped));
    const others = [...this.proposed].filter((encoding) => !sets.includes(encoding));
    const changed = others.flatMap((encoding) => [sets, ...fewer].map((kept) => [...kept, encoding]));
    // One set for the whole file has been chosen on better grounds, unless a mix leads to it.
    return sets.length > 1 ? [...fewer, ...changed] : changed.filter(({ length }) => length > 1);
  }

  private takeBest(options: readonly string[][]): boolean {
    const [best] = options.map((sets) => ({ sets, cost: this.cost(sets) })).sort((a, b) => a.cost - b.cost);
    if (!best || best.cost >= this.cost(this.sets)) return false;
    this.sets = best.sets;
    return true;
  }

  /** A set that only misreads its fields less badly than the others is no answer. */
  private dropUnsound(): boolean {
    const { sets, whole } = this;
    const unsound = this.groups(sets).findIndex((group, set) => sets[set] !== whole && !this.isSound(sets[set], group));
    if (unsound < 0) return false;
    this.sets = sets.length > 1 ? sets.filter((_, set) => set !== unsound) : [whole];
    return true;
  }

  private parts(): Part[] {
    const { sets } = this;
    if (sets.length === 1) return [];
    const groups = this.groups(sets);
    const most = Math.max(...groups.map(({ length }) => length));
    const all = this.cost(sets);
    const parts = sets.map((encoding, set): Part => {
      const fields = groups[set];
      const ranked = rankFields(fields);
      return {
        encoding: ranked[0].encoding,
        languages: languagesOf(fields, ranked[0].encoding),
        fee: Math.min(MOST_FEE, Math.floor(Math.log2(most / fields.length))),
        ranked,
        gain: this.cost(sets.filter((other) => other !== encoding)) - all,
      };
    });
    const size = (part: Part): number => groups[parts.indexOf(part)].length;
    const largestFirst = [...parts].sort((a, b) => size(b) - size(a));
    return largestFirst.filter(
      (part, index) => largestFirst.findIndex((other) => other.encoding === part.encoding) === index,
    );
  }
}

/** `whole` is the best single encoding for the lines. */
export function segment(lines: readonly Buffer[], whole: string, delimiters: readonly string[]): Segmentation {
  const fields = fieldsOf(lines, delimiters);
  return fields.length < 2 ? { parts: [], unexplained: false } : new Search(fields, whole).run();
}
