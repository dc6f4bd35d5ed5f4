// Passes over UTF-8 without decoding it. Each distinct run of word bytes is read once, and then known by a number.

/** A power of two, which half fills the table. */
const MOST_RUNS = 2 ** 18;
const SLOTS = 2 * MOST_RUNS;
const KEY_BYTES = 6 * 1024 * 1024;
/** A longer run is read anew each time. */
const LONGEST_RUN = 200;
/** No UTF-8 holds it. */
const SEPARATOR = 0xff;
const QUESTION_MARK = 0x3f;

const LETTER = 1;
/** `?`, or a byte of a character beyond ASCII. */
const NOTABLE = 2;
const DIGIT = 4;
/** A lost quote after it makes one damaged word with it. */
const STOP = 8;

const KINDS = Uint8Array.from({ length: 0x100 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (byte >= 0x80 || byte === QUESTION_MARK) return NOTABLE;
  return /[a-z]/i.test(character) ? LETTER : /\d/.test(character) ? DIGIT : /[.,!]/.test(character) ? STOP : 0;
});

/** Beside a word, the word reader takes all small ASCII letters alike, and so capitals and digits. */
const AS_CONTEXT = Uint8Array.from({ length: 0x100 }, (_, byte) =>
  String.fromCharCode(byte).replace(/[a-z]/, 'a').replace(/[A-Z]/, 'A').replace(/\d/, '0').charCodeAt(0),
);

const continues = (byte: number): boolean => (byte & 0xc0) === 0x80;

export interface RunReader {
  /** For a run that gets a new number: some text, and the range of it to give to `readWords`. */
  learn(run: number, text: string, start: number, end: number): void;
  /** For each run, in order, with its bytes. */
  meet(run: number, from: number, to: number): void;
  /** The numbers are about to be given out again. */
  forget(): void;
}

export class RunMemory {
  /** For each slot, a key's hash and its run's number plus 1. */
  private readonly slots = new Int32Array(2 * SLOTS);
  private readonly keys = new Uint8Array(KEY_BYTES);
  private readonly keyStarts = new Int32Array(MOST_RUNS + 1);
  private runs = 0;

  /** `reach` is how many bytes on either side of a run are given to `learn`: at least 16. */
  constructor(
    private readonly reader: RunReader,
    private readonly reach: number = 16,
  ) {}

  /** The bytes are valid UTF-8, and their ends count as those of a line. */
  read(bytes: Buffer): void {
    const { length } = bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, length);
    for (let at = 0; at < length; ) {
      for (; at + 4 <= length; at += 4) {
        const four = view.getInt32(at, true);
        if (((four | ((four ^ 0x3f3f3f3f) - 0x01010101)) & 0x80808080) !== 0) break;
      }
      while (at < length && KINDS[bytes[at]] !== NOTABLE) at++;
      if (at === length) return;
      let from = at;
      while (from > 0 && KINDS[bytes[from - 1]] === LETTER) from--;
      if (from === at && from > 0 && KINDS[bytes[from - 1]] === STOP) from--;
      while (at < length && KINDS[bytes[at]] & (LETTER | NOTABLE)) at++;
      this.reader.meet(this.numberOf(bytes, from, at), from, at);
    }
  }

  forget(): void {
    this.reader.forget();
    this.slots.fill(0);
    this.runs = 0;
  }

  /** Writes the run's key after the last one. A key has the run, and as much around it as can matter. */
  private writeKey(bytes: Buffer, from: number, to: number, start: number): number {
    const { keys } = this;
    let end = start;
    let asks = false;
    for (let at = from; at < to; at++) {
      keys[end++] = bytes[at];
      if (bytes[at] === QUESTION_MARK) asks = true;
    }
    const opensPlainly = KINDS[bytes[from]] === LETTER;
    const touchesNumber =
      (from > 0 && KINDS[bytes[from - 1]] === DIGIT) || (to < bytes.length && KINDS[bytes[to]] === DIGIT);
    if (opensPlainly && !asks && !touchesNumber) return end;
    keys[end++] = SEPARATOR;
    for (let at = from - 1, characters = 0; at >= 0 && characters < 2; at--) {
      keys[end++] = AS_CONTEXT[bytes[at]];
      if (!continues(bytes[at])) characters++;
    }
    keys[end++] = SEPARATOR;
    // What follows tells a question from a loss, and a unit after a number from a word.
    const followsNumber = from > 1 && KINDS[bytes[from - 2]] === DIGIT;
    for (
      let at = to, left = asks || followsNumber ? 3 : 1;
      at < bytes.length && (continues(bytes[at]) || left-- > 0);
      at++
    ) {
      keys[end++] = AS_CONTEXT[bytes[at]];
    }
    return end;
  }

  private numberOf(bytes: Buffer, from: number, to: number): number {
    if (this.runs === MOST_RUNS || this.keyStarts[this.runs] > KEY_BYTES - 2 * LONGEST_RUN) this.forget();
    const { slots, keys, keyStarts } = this;
    const start = keyStarts[this.runs];
    if (to - from > LONGEST_RUN) return this.learn(bytes, from, to, start + LONGEST_RUN);
    const end = this.writeKey(bytes, from, to, start);
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ keys[at], 0x01000193);
    let slot = (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> 8) & (SLOTS - 1);
    for (; slots[2 * slot + 1] !== 0; slot = (slot + 1) & (SLOTS - 1)) {
      const run = slots[2 * slot + 1] - 1;
      if (slots[2 * slot] !== hash || keyStarts[run + 1] - keyStarts[run] !== end - start) continue;
      let at = start;
      for (let other = keyStarts[run]; at < end && keys[at] === keys[other]; other++) at++;
      if (at === end) return run;
    }
    slots[2 * slot] = hash;
    slots[2 * slot + 1] = this.runs + 1;
    return this.learn(bytes, from, to, end);
  }

  private learn(bytes: Buffer, from: number, to: number, keyEnd: number): number {
    let first = Math.max(0, from - this.reach);
    let last = Math.min(bytes.length, to + this.reach);
    while (continues(bytes[first])) first++;
    while (last < bytes.length && continues(bytes[last])) last--;
    const text = bytes.toString('utf8', first, last);
    const unitsIn = (start: number, end: number): number => {
      let units = 0;
      for (let at = start; at < end; at++) units += continues(bytes[at]) ? 0 : bytes[at] >= 0xf0 ? 2 : 1;
      return units;
    };
    const start = unitsIn(first, from);
    this.reader.learn(this.runs, text, start, start + unitsIn(from, to));
    this.keyStarts[++this.runs] = keyEnd;
    return this.runs - 1;
  }
}
