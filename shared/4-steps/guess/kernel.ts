// The step on UTF-8: what each distinct run becomes is worked out once, and from then on copied.
import { isUtf8 } from 'node:buffer';
import type { StepKernel } from '../frame/step-kind';
import { guessIn } from './apply';
import { RunMemory, type RunReader } from './run-memory';
import type { GuessStep } from './schema';

/** From so much text for each guess on, it pays to learn them all, so that other words need not be. */
const BYTES_PER_GUESS = 16;

export class GuessKernel implements RunReader {
  private readonly memory = new RunMemory(this);
  /** The indices of each run's guesses, and where in that list each run's begin. */
  private indices: number[] = [];
  private firsts = [0];
  private readonly guessed: Uint32Array;
  private changes = 0;
  private bytesRead = 0;

  constructor(private readonly step: GuessStep) {
    this.guessed = new Uint32Array(step.guesses.length);
  }

  /** The result is valid until the next call. */
  run(input: Uint8Array): ReturnType<StepKernel> {
    if (!isUtf8(input)) return undefined;
    const { guesses } = this.step;
    if (
      this.bytesRead <= BYTES_PER_GUESS * guesses.length &&
      this.bytesRead + input.length > BYTES_PER_GUESS * guesses.length
    )
      this.memory.limitTo(guesses.map(({ word }) => word));
    this.bytesRead += input.length;
    if (this.changes > 0) this.guessed.fill(0);
    this.changes = 0;
    this.memory.read(input);
    this.memory.drain();
    const { changes, guessed } = this;
    if (changes === 0) return { bytes: input, changes };
    const bytes = this.memory.output();
    return bytes && { bytes, changes, guessed };
  }

  learn(text: string, start: number, end: number): string | undefined {
    let [changed, copied] = ['', start];
    guessIn(this.step, [text, start, end], (index, reading, from, to) => {
      changed += text.slice(copied, from) + reading;
      copied = to;
      this.indices.push(index);
    });
    this.firsts.push(this.indices.length);
    return copied > start ? changed + text.slice(copied, end) : undefined;
  }

  count(run: number, times: number): void {
    for (let at = this.firsts[run]; at < this.firsts[run + 1]; at++) {
      this.guessed[this.indices[at]] += times;
      this.changes += times;
    }
  }

  forget(): void {
    [this.indices, this.firsts] = [[], [0]];
  }
}
