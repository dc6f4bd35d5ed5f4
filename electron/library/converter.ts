import { Transform, type TransformCallback } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { type ByteSource, readRange } from '../../shared/1-text/byte-source';
import { cancelledError, UserError } from '../../shared/1-text/errors';
import type { Watch } from '../../shared/1-text/task-context';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { editedSource } from '../../shared/6-pipeline/general/edited-source';
import { WritingConversion } from '../../shared/6-pipeline/tuned/convert-source';
import { GENERAL_CHUNK } from '../../shared/6-pipeline/tuned/span-converter';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { objectionTo, outcomeOfRun } from '../../shared/8-planning/conversion/judge-plan';
import { type ConversionRequest, type Plan, planRecipe } from '../../shared/8-planning/conversion/plan-recipe';
import { StreamHead } from '../../shared/8-planning/conversion/stream-head';
import { Spool } from '../engine/1-files/spool';
import type * as Api from './api';
import { libraryError, reportOrThrow } from './failure';
import { flowing, needsWholeInput } from './flowing';
import { assertOptions, CONVERT_CHECKS } from './option-checks';
import { requestFrom } from './request';

interface Run {
  plan: Plan;
  writing: WritingConversion;
}

/** Holds the input back until there is enough to plan from, and from then on converts it as it comes. */
class ConverterStream extends Transform implements Api.Converter {
  report?: Api.ConversionReport;
  private readonly head = new StreamHead();
  private readonly held = new Spool();
  private run?: Run;
  private onDemand?: () => void;
  private readonly abort = (): void => void this.destroy(libraryError(cancelledError(), this.options.signal));
  private readonly watch: Watch = {
    signal: {
      throwIfAborted: () => {
        if (this.destroyed) throw cancelledError();
      },
    },
    progress: (progress) => this.options.onProgress?.(progress as Api.Progress),
  };

  constructor(
    private readonly request: ConversionRequest,
    private readonly options: Api.CallOptions,
  ) {
    super({ decodeStrings: false });
    if (options.signal?.aborted) this.abort();
    else options.signal?.addEventListener('abort', this.abort);
  }

  override _transform(chunk: Uint8Array | string, encoding: BufferEncoding, done: TransformCallback): void {
    this.settle(this.accept(chunk, encoding), done);
  }

  override _flush(done: TransformCallback): void {
    this.settle(this.finish(), done);
  }

  override _read(size: number): void {
    this.onDemand?.();
    super._read(size);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.options.signal?.removeEventListener('abort', this.abort);
    this.held.close();
    this.onDemand?.();
    done(error);
  }

  private settle(work: Promise<void>, done: TransformCallback): void {
    work.then(
      () => done(),
      (error: unknown) => done(libraryError(error, this.options.signal)),
    );
  }

  /** Node would make UTF-8 of any string, and U+FFFD of half a surrogate pair, whatever `from` says. */
  private bytesOf(text: string, encoding: BufferEncoding): Uint8Array {
    const { from } = this.request;
    const isUtf8 = from !== undefined && resolveLabel(from).encoding.name === 'utf-8';
    if (isUtf8 && !/\p{Cs}/u.test(text)) return Buffer.from(text, encoding);
    throw new UserError('usage', 'A converter takes bytes. It takes well-formed strings only with --from utf-8.');
  }

  private async accept(chunk: Uint8Array | string, encoding: BufferEncoding): Promise<void> {
    const bytes = typeof chunk === 'string' ? this.bytesOf(chunk, encoding) : chunk;
    this.head.see(bytes);
    if (this.run) {
      for (let at = 0; at < bytes.length; at += GENERAL_CHUNK)
        this.feed(this.run, bytes.subarray(at, at + GENERAL_CHUNK), 0);
      return;
    }
    this.held.append(bytes);
    if (!needsWholeInput(this.request) && this.held.size >= flowing(this.request).headSize)
      this.run = await this.start(false);
  }

  private async start(whole: boolean): Promise<Run> {
    const source = this.held.source();
    const plan = await planRecipe(
      source,
      whole ? this.request : flowing(this.request).request,
      this.watch,
      whole ? 'samples' : 'none',
    );
    const objection = objectionTo(plan);
    if (objection) this.conclude(objection);
    const sink = { write: (bytes: Uint8Array): void => void this.push(Buffer.from(bytes)) };
    const run = { plan, writing: new WritingConversion(plan.recipe, sink, this.watch) };
    await this.feedHeld(run, editedSource(source, plan.recipe.byteEdits), whole);
    this.held.close();
    return run;
  }

  private async feedHeld(run: Run, source: ByteSource, whole: boolean): Promise<void> {
    for (let at = 0; at < source.size; at += GENERAL_CHUNK) {
      if (at > 0 && whole) await this.demand();
      this.watch.signal.throwIfAborted();
      this.feed(run, readRange(source, at, at + GENERAL_CHUNK), whole ? source.size : 0);
    }
  }

  /** Transform slows only its input, and that has ended by the time a held stream is converted. */
  private async demand(): Promise<void> {
    await setImmediate();
    if (this.destroyed || this.readableLength < this.readableHighWaterMark) return;
    await new Promise<void>((resolve) => {
      this.onDemand = resolve;
    });
  }

  /** A stream may never end, so the first refusal fails it. */
  private feed({ plan, writing }: Run, bytes: Uint8Array, total: number): void {
    writing.push(bytes, false);
    if (writing.conversion.refused) this.conclude(outcomeOfRun(plan, writing.conversion.finish()));
    this.watch.progress({ done: writing.read, total });
  }

  private async finish(): Promise<void> {
    const { plan, writing } = this.run ?? (await this.start(true));
    writing.push(new Uint8Array(0), true);
    const searched = this.run ? await this.head.withMisgivings(plan, this.request, this.watch) : plan;
    this.conclude(outcomeOfRun(searched, writing.conversion.finish()));
  }

  private conclude(outcome: FileOutcome): void {
    this.report = reportOrThrow(outcome, this.request);
  }
}

export const createConverter: typeof Api.createConverter = (options = {}) => {
  try {
    assertOptions(options, CONVERT_CHECKS);
    return new ConverterStream(requestFrom(options), options);
  } catch (error) {
    throw libraryError(error);
  }
};
