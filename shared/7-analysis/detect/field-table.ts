import { otherLanguageCost, parOf, strainOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import { Tally } from '../../3-language/plausibility';
import { LEGACY_PRIORS, priorOf } from '../../3-language/priors';
import { forEachField } from '../../6-pipeline/mixed/fields';
import { scorable } from './ranking';
import { typographyCost, withApostrophes } from './typography';
import { isContextWord, isLegacyWord, wordsIn } from './words';

const SEVERAL = 3;

/** As Latin-1, which keeps the bytes. */
export interface FieldWords {
  /** Those beyond ASCII that no earlier field has, each with a space after it. */
  words: string[];
  context: string[];
}

interface Column {
  costs: number[];
  misfits: number[];
  strains: number[];
  /** The language of each field that is not one of the encoding's own. */
  foreign: string[];
}

/** What each field costs in each encoding that is asked for. A word counts only in the first field that has it. */
export class FieldTable {
  readonly fields: FieldWords[] = [];
  private readonly contexts: Tally[];
  private readonly columns = new Map<string, Column>();

  constructor(lines: readonly Buffer[], delimiters: readonly string[]) {
    const seen = new Set<string>();
    const isNew = (word: string): boolean => !seen.has(word) && Boolean(seen.add(word));
    for (const line of lines) {
      forEachField(line, 0, line.length, true, (start, end) => {
        const all = wordsIn(line.subarray(start, end), delimiters);
        const words = all.filter((word) => isLegacyWord(word) && isNew(word)).map((word) => `${word} `);
        if (words.length > 0) this.fields.push({ words, context: all.filter(isContextWord) });
      });
    }
    this.contexts = this.fields.map(({ context }) => new Tally().add(context.join(' ')));
  }

  costsIn(encoding: string): number[] {
    return this.column(encoding).costs;
  }

  /** For each field, the least that any of the sets gives. */
  least(measure: 'misfits' | 'strains', sets: readonly string[]): number[] {
    const columns = sets.map((encoding) => this.column(encoding)[measure]);
    return this.fields.map((_, field) => Math.min(...columns.map((column) => column[field])));
  }

  /** The usual sets of the languages that several of the fields are in, though `encoding` is not made for them. */
  setsCalledFor(encoding: string, group: readonly number[]): string[] {
    const { foreign } = this.column(encoding);
    const sets = group.flatMap((field) => {
      const language = foreign[field];
      // English stands in any file.
      return (language !== 'en' && LEGACY_PRIORS.find(({ languages }) => languages.includes(language))?.encoding) || [];
    });
    return [...new Set(sets)].filter((set) => sets.filter((other) => other === set).length >= SEVERAL);
  }

  /** Whether the fields with these indexes read as real text. */
  explains(encoding: string, group: readonly number[]): boolean {
    const { misfits } = this.column(encoding);
    return group.reduce((sum, field) => sum + misfits[field], 0) < 0;
  }

  private column(encoding: string): Column {
    const known = this.columns.get(encoding);
    if (known) return known;
    const { languages } = priorOf(encoding);
    const column: Column = { costs: [], misfits: [], strains: [], foreign: [] };
    this.fields.forEach(({ words, context }, field) => {
      const text = scorable(encoding, Buffer.from(words.join(''), 'latin1'));
      const { prose, bits } = proseOf(withApostrophes(text));
      const around = this.contexts[field].cost();
      const par = parOf(text) + around;
      const { language, cost: common } = this.contexts[field].copy().add(prose).best(languages);
      if (!languages.includes(language)) column.foreign[field] = language;
      const best = common + bits > par ? Math.min(common, otherLanguageCost(prose, context.join(' '))) : common;
      const cost = best + bits + typographyCost(prose, false);
      column.strains.push(Math.max(cost - par, strainOf(text, common + bits - around)));
      column.costs.push(cost);
      column.misfits.push(cost - par);
    });
    this.columns.set(encoding, column);
    return column;
  }
}
