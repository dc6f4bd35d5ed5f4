import { setImmediate } from 'node:timers/promises';
import type { ByteSource } from '../../../shared/1-text/byte-source';
import type { ResumePoint } from '../../../shared/2-codecs/base/codec';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { Conversion } from '../../../shared/6-pipeline/general/conversion';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { CUT_SEARCHES } from '../../../shared/6-pipeline/tuned/cuts';
import { GENERAL_CHUNK, SpanConverter } from '../../../shared/6-pipeline/tuned/span-converter';
import { SyntaxTrail } from '../../../shared/6-pipeline/tuned/syntax-trail';
import { type Document, sourceOf } from '../1-files/open-file';
import { type Output, writeOutput } from '../1-files/output';
import { Turns } from '../2-threads/turns';

export interface BlockJob {
  document: Document;
  recipe: Recipe;
  output: Output;
  /** The cut where the first block starts. */
  origin: ResumePoint;
  blockSize: number;
  /** The memory of the Turns. */
  turns: SharedArrayBuffer;
}

interface ConvertedBlock {
  block: number;
  bytes: Uint8Array;
  /** This block, or an earlier one of the same thread, cannot be written. */
  refused: boolean;
}

/** A thread whose turn takes longer holds its output and goes on, as when another has yet to warm up. */
const SHORT_WAIT_MS = 2;
const MOST_HELD = 24;
const NO_BYTES = new Uint8Array(0);

/** One thread's share of a conversion: it reads, converts and writes blocks until none is left. */
export class BlockShare {
  private readonly source: ByteSource;
  private readonly turns: Turns;
  private readonly spans: SpanConverter;
  private readonly trail?: SyntaxTrail;
  private readonly blocks: number;
  private readonly buffer: Uint8Array;
  private readonly held: ConvertedBlock[] = [];

  constructor(
    private readonly job: BlockJob,
    /** Called every few milliseconds with the offset that has been reached; may throw. */
    private readonly onProgress?: (offset: number) => void,
    /** That of the head, which otherwise has to lex the whole file once more for its report. */
    trail?: SyntaxTrail,
  ) {
    this.source = sourceOf(job.document, job.recipe.byteEdits);
    this.turns = new Turns(job.turns);
    this.trail = trail ?? SyntaxTrail.of(job.recipe, { source: this.source, check: () => this.check() });
    this.spans = new SpanConverter(job.recipe, this.trail);
    this.blocks = Math.ceil((this.source.size - job.origin.offset) / job.blockSize);
    this.buffer = Buffer.allocUnsafeSlow(2 * job.blockSize);
  }

  async run(): Promise<ConversionReport> {
    for (let block = this.turns.takeBlock(); block < this.blocks; block = this.turns.takeBlock()) {
      await this.convertBlock(block);
      this.check();
    }
    await this.writeHeld(0);
    return this.spans.finish();
  }

  private readonly check = (offset: number = this.nominalStart(this.turns.done)): void => {
    this.onProgress?.(offset);
    this.turns.checkStopped();
  };

  private nominalStart(block: number): number {
    return Math.min(this.source.size, this.job.origin.offset + block * this.job.blockSize);
  }

  private read(start: number, end: number): Uint8Array {
    return this.buffer.subarray(0, this.source.readInto(this.buffer.subarray(0, end - start), start));
  }

  /** Every thread finds the same. A block without a cut is part of the one before it. */
  private startOf(block: number): ResumePoint | undefined {
    if (block === 0) return this.job.origin;
    const start = this.nominalStart(block);
    if (block >= this.blocks) return { offset: start, state: 0 };
    for (const length of CUT_SEARCHES) {
      const cut = this.spans.cuts.lastIn(this.read(start, start + Math.min(length, this.job.blockSize)), start);
      if (cut) return cut;
    }
    return undefined;
  }

  private async convertBlock(block: number): Promise<void> {
    const start = this.startOf(block);
    const end = start && this.startOf(block + 1);
    if (start && !end) {
      await this.writeHeld(0);
      await this.turnOf(block);
      this.convertUncut(block, start);
      this.turns.pass();
      return;
    }
    const bytes = start && end ? this.spans.convert(this.read(start.offset, end.offset), start) : NO_BYTES;
    const converted = { block, bytes, refused: this.spans.refused };
    if (this.held.length === 0 && this.turns.waitFor(block, SHORT_WAIT_MS)) return this.write(converted);
    // The bytes may lie in a kernel's memory, which other work on this thread is free to use.
    this.held.push({ ...converted, bytes: new Uint8Array(bytes) });
    await this.writeHeld(MOST_HELD);
  }

  /** Writes the blocks whose turn has come, and waits for more until no more than so many are left. */
  private async writeHeld(most: number): Promise<void> {
    const { held } = this;
    while (held.length > most || held[0]?.block === this.turns.done) {
      const [first] = held.splice(0, 1);
      await this.turnOf(first.block);
      this.write(first);
    }
  }

  private async turnOf(block: number): Promise<void> {
    while (!this.turns.waitFor(block)) {
      await setImmediate();
      this.check();
    }
  }

  /** In the block's turn. */
  private write({ bytes, refused }: ConvertedBlock): void {
    const { output } = this.job;
    const offset = this.turns.reserve(bytes.length, refused);
    const inOrder = output !== 'discard' && !output.seekable;
    if (!inOrder) this.turns.pass();
    if (offset !== undefined) writeOutput(output, bytes, offset, this.check);
    if (inOrder) this.turns.pass();
  }

  /** Keeps the turn and streams to the next cut, however far that is. */
  private convertUncut(block: number, from: ResumePoint): void {
    const conversion = new Conversion(this.job.recipe, {
      from,
      continued: true,
      stateAtStart: this.trail?.deferred(from.offset),
    });
    let offset = from.offset;
    for (let next = block + 1, end: ResumePoint | undefined; !end; next++) {
      end = this.startOf(next);
      const stop = end?.offset ?? this.nominalStart(next);
      while (offset < stop) {
        const chunk = this.read(offset, Math.min(stop, offset + Math.min(GENERAL_CHUNK, this.job.blockSize)));
        offset += chunk.length;
        const bytes = conversion.push(chunk, offset === end?.offset);
        const at = this.turns.reserve(bytes.length, conversion.report.refused);
        if (at !== undefined) writeOutput(this.job.output, bytes, at, this.check);
        this.check(offset);
      }
    }
    this.spans.add(conversion.report);
  }
}
