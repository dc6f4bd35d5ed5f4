import type { ByteRange } from '../../1-text/byte-source';
import { type EditListener, EditStream, rangeOfEdit } from '../../1-text/edits/edit-stream';
import type { MappedText } from '../../1-text/mapped-text';
import type { ResumePoint } from '../../2-codecs/base/codec';
import type { Structure } from '../../3-syntax/structure';
import { createFinder } from '../../4-steps/create-finder';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe } from '../../5-recipe/recipe';
import { recordsFinder } from './records';
import { SourceDecoder } from './source-decoder';
import { structureOf } from './structure';

export const FILE_START: ResumePoint = { offset: 0, state: 0 };

/** One place that a step changed. */
export interface Change extends ByteRange {
  /** The step's index in the recipe. */
  step: number;
  before: string;
  after: string;
  cause?: string;
}

export interface TextStreamOptions {
  /** Where the first bytes come from; the start of the file by default. */
  from?: ResumePoint;
  onChange?: (change: Change) => void;
  /** By default the text is taken to start outside any value. */
  structure?: Structure;
}

/** The reading half of the pipeline: bytes in, repaired text out. The byte edits are the source's job. */
export class TextStream {
  private readonly decoder: SourceDecoder;
  private readonly stages: EditStream[] = [];
  private readonly extent: ByteRange;
  /** For each step of the recipe, the places that it has changed so far. */
  readonly stepChanges: number[];
  /** For each step that has guessed, how often it has made each of its guesses so far. */
  guessed?: Record<number, Uint32Array>;

  constructor(
    { read, format, steps }: Recipe,
    { from = FILE_START, onChange, structure = structureOf(format) }: TextStreamOptions = {},
  ) {
    this.decoder = new SourceDecoder(read, from);
    this.extent = { start: from.offset, end: from.offset };
    this.stepChanges = steps.map(() => 0);
    if (read.recordLength) this.stages.push(new EditStream(recordsFinder(read.recordLength)));
    steps.forEach((step, index) => {
      if (!step.enabled) return;
      const guesses = kindOf(step).guesses?.(step);
      const onEdit: EditListener = (edit, text) => {
        this.stepChanges[index]++;
        if (guesses && edit.cause) {
          this.guessed ??= {};
          this.guessed[index] ??= new Uint32Array(guesses.length);
          this.guessed[index][Number(edit.cause)]++;
        }
        if (!onChange) return;
        const before = text.text.slice(edit.from, edit.to);
        // Spreading the range would cost more than all the rest of a view with many changes.
        const { start, end } = rangeOfEdit(edit, text);
        onChange({ start, end, step: index, before, after: edit.text, cause: edit.cause });
      };
      this.stages.push(new EditStream(createFinder(step, read, this.extent, structure), onEdit));
    });
  }

  push(bytes: Uint8Array, final: boolean): MappedText {
    this.extent.end += bytes.length;
    return this.stages.reduce((text, stage) => stage.push(text, final), this.decoder.decode(bytes, final));
  }

  /** How far the decoder has come. The steps may still hold text from before that. */
  resumePoint(): ResumePoint {
    return this.decoder.resumePoint();
  }
}
