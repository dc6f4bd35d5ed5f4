// The step on UTF-8: what each distinct run becomes is worked out once, and from then on copied.
import { isUtf8 } from 'node:buffer';
import type { StepKernel } from '../frame/step-kind';
import { guessIn } from './apply';
import { RunMemory, type RunReader } from './run-memory';
import type { GuessStep } from './schema';

/** The fields of a run: where its new bytes are, and where the indices of its guesses are. */
const [TEXT_START, TEXT_END, FIRST_GUESS, LAST_GUESS, FIELDS] = [0, 1, 2, 3, 4];
/** Copies go four bytes at a time, and so a little too far. */
const SLACK = 4;
const LONG_COPY = 128;

/** A buffer that grows, and a view for quick copies. */
class Bytes {
  buffer = Buffer.allocUnsafeSlow(1024);
  view = new DataView(this.buffer.buffer);
  length = 0;

  reserve(more: number): void {
    if (this.length + more + SLACK <= this.buffer.length) return;
    const grown = Buffer.allocUnsafeSlow(2 * (this.length + more + SLACK));
    this.buffer.copy(grown, 0, 0, this.length);
    this.buffer = grown;
    this.view = new DataView(grown.buffer);
  }

  append(source: Bytes, from: number, to: number): void {
    this.reserve(to - from);
    if (to - from > LONG_COPY) source.buffer.copy(this.buffer, this.length, from, to);
    else
      for (let at = from, place = this.length; at < to; at += 4, place += 4)
        this.view.setInt32(place, source.view.getInt32(at, true), true);
    this.length += to - from;
  }
}

export class GuessKernel implements RunReader {
  private readonly memory = new RunMemory(this);
  private readonly input = new Bytes();
  private readonly output = new Bytes();
  private readonly texts = new Bytes();
  private readonly runs: number[] = [];
  private readonly indices: number[] = [];
  private readonly guessed: Uint32Array;
  private copied = 0;
  private changes = 0;

  constructor(private readonly step: GuessStep) {
    this.guessed = new Uint32Array(step.guesses.length);
  }

  /** The result is valid until the next call. */
  run(bytes: Uint8Array): ReturnType<StepKernel> {
    if (!isUtf8(bytes)) return undefined;
    const { input, output, guessed } = this;
    input.reserve(bytes.length);
    input.buffer.set(bytes);
    if (this.changes > 0) guessed.fill(0);
    [output.length, this.copied, this.changes] = [0, 0, 0];
    this.memory.read(input.buffer.subarray(0, bytes.length));
    if (this.changes === 0) return { bytes, changes: 0 };
    output.append(input, this.copied, bytes.length);
    return { bytes: output.buffer.subarray(0, output.length), changes: this.changes, guessed };
  }

  learn(_run: number, text: string, start: number, end: number): void {
    const { texts, indices } = this;
    const [textStart, firstGuess] = [texts.length, indices.length];
    let [changed, copied] = ['', start];
    guessIn(this.step, [text, start, end], (index, reading, from, to) => {
      changed += text.slice(copied, from) + reading;
      copied = to;
      indices.push(index);
    });
    if (copied > start) {
      changed += text.slice(copied, end);
      texts.reserve(3 * changed.length);
      texts.length += texts.buffer.write(changed, texts.length);
    }
    this.runs.push(textStart, texts.length, firstGuess, indices.length);
  }

  meet(run: number, from: number, to: number): void {
    const { runs, output } = this;
    const at = run * FIELDS;
    if (runs[at + FIRST_GUESS] === runs[at + LAST_GUESS]) return;
    output.append(this.input, this.copied, from);
    output.append(this.texts, runs[at + TEXT_START], runs[at + TEXT_END]);
    this.copied = to;
    for (let guess = runs[at + FIRST_GUESS]; guess < runs[at + LAST_GUESS]; guess++) {
      this.guessed[this.indices[guess]]++;
      this.changes++;
    }
  }

  forget(): void {
    [this.runs.length, this.indices.length, this.texts.length] = [0, 0, 0];
  }
}
