// Passes over UTF-8 without decoding it. Each distinct run of word bytes is read once, and then known by its number.
import { countUnits, isContinuation } from '../../1-text/utf8';
import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './runs.wasm.generated';

type Globals = 'SIGHTED' | 'INPUT' | 'LONGEST_TEXT' | 'runStart' | 'runEnd' | 'text' | 'output' | 'sighted';

/** See assembly/runs.kernel.ts. */
interface Exports extends Record<Globals, WebAssembly.Global> {
  begin(start: number, end: number, output: number): void;
  scan(): number;
  learn(length: number): void;
  finish(): void;
  drained(): void;
  close(): void;
  forget(): void;
}

const [DONE, FULL] = [0, 2];
/** Line feeds on either side of the input. */
const MARGIN = 32;

export interface RunReader {
  /** Takes the next number for a run, from 0. Gets the range of a text to give to `readWords`; may replace it. */
  learn(text: string, start: number, end: number): string | undefined;
  /** How often a run has been met since it was last counted. */
  count(run: number, times: number): void;
  /** The numbers start again. */
  forget(): void;
}

export class RunMemory {
  private readonly kernel = new Kernel<Exports>(wasmBase64);
  private memory: Buffer = Buffer.alloc(0);
  /** Some replacement was too long to keep, so no output can be trusted. */
  private isSpoilt = false;
  private outputStart = 0;
  private timesForgotten = 0;

  /** `reach` is how many bytes on either side of a run are given to `learn`: at least 16. */
  constructor(
    private readonly reader: RunReader,
    private readonly reach: number = 16,
  ) {}

  /** The bytes are valid UTF-8, and their ends count as those of a line. */
  read(bytes: Uint8Array): void {
    const { exports } = this.kernel;
    const start = exports.INPUT.value + MARGIN;
    const { end, output } = this.kernel.place(bytes, start, 1);
    this.view()
      .fill('\n', start - MARGIN, start)
      .fill('\n', end, end + MARGIN);
    if (this.isSpoilt) this.forget();
    this.outputStart = output;
    exports.begin(start, end, output);
    for (let stop = exports.scan(); stop !== DONE; stop = exports.scan()) {
      if (stop === FULL) this.forget(this.isSpoilt);
      else this.learn(start, end);
    }
  }

  /** Learns these words, and then passes over all others that are just ASCII letters and U+FFFD and open with a letter. */
  limitTo(words: readonly string[]): void {
    const before = this.timesForgotten;
    this.read(Buffer.from(words.join('\n')));
    this.drain();
    if (this.timesForgotten === before) this.kernel.exports.close();
  }

  /** What was last read, with the replacements, until the next call. Undefined if one of them was too long. */
  output(): Uint8Array | undefined {
    const { exports } = this.kernel;
    exports.finish();
    return this.isSpoilt ? undefined : this.kernel.view(this.outputStart, exports.output.value);
  }

  /** Tells the reader the counts so far. */
  drain(): void {
    const { exports } = this.kernel;
    const words = new Uint32Array(exports.memory.buffer);
    const sightings = new Float64Array(exports.memory.buffer);
    const first = exports.SIGHTED.value / 4;
    for (let at = first, end = first + exports.sighted.value; at < end; at++) {
      const record = words[at];
      this.reader.count(words[(record >>> 2) + 2], sightings[record >>> 3]);
      sightings[record >>> 3] = 0;
    }
    exports.drained();
  }

  private forget(staysSpoilt = false): void {
    this.drain();
    this.kernel.exports.forget();
    this.reader.forget();
    this.timesForgotten++;
    this.isSpoilt = staysSpoilt;
  }

  private view(): Buffer {
    // Growing empties the old one.
    if (this.memory.length === 0) this.memory = Buffer.from(this.kernel.exports.memory.buffer);
    return this.memory;
  }

  private learn(inputStart: number, inputEnd: number): void {
    const { exports } = this.kernel;
    const memory = this.view();
    const [from, to]: number[] = [exports.runStart.value, exports.runEnd.value];
    let first = Math.max(inputStart, from - this.reach);
    let last = Math.min(inputEnd, to + this.reach);
    while (isContinuation(memory[first])) first++;
    while (isContinuation(memory[last])) last--;
    const start = countUnits(memory, first, from);
    const text = this.reader.learn(memory.toString('utf8', first, last), start, start + countUnits(memory, from, to));
    const fits = text !== undefined && 3 * text.length <= exports.LONGEST_TEXT.value;
    if (text !== undefined && !fits) this.isSpoilt = true;
    exports.learn(fits ? memory.write(text, exports.text.value) : -1);
  }
}
