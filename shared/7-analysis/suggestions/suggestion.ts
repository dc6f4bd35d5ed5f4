import type { Step } from '../../5-recipe/recipe';

export interface Sample {
  before: string;
  after: string;
}

/** One account of what happened to the text, with the step that undoes it. */
export interface RepairSuggestion {
  /** The `cause` of the edits that the step makes. */
  cause: string;
  /** `Written as Windows-1251, read as Windows-1252, saved as UTF-8` */
  explanation: string;
  step: Step;
  /** Safe to apply without looking: `--repair` does. */
  sure: boolean;
  /** Places in the text that was sampled; the scan has the count for the whole file. */
  count: number;
  samples: Sample[];
}
