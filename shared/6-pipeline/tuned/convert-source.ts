import type { ByteSink, ByteSource } from '../../1-text/byte-source';
import type { Watch } from '../../1-text/task-context';
import type { Recipe } from '../../5-recipe/recipe';
import { editedSource } from '../general/edited-source';
import type { ConversionReport } from '../general/report';
import { GENERAL_CHUNK } from './span-converter';
import { TunedConversion } from './tuned-conversion';

/** A conversion on one thread that writes as it goes, until it is refused. */
export class WritingConversion {
  readonly conversion: TunedConversion;
  read = 0;
  written = 0;

  constructor(
    recipe: Recipe,
    private readonly sink: ByteSink,
    private readonly watch: Watch,
    continued?: boolean,
    source?: ByteSource,
  ) {
    const input = source && { source, check: () => watch.signal.throwIfAborted() };
    this.conversion = new TunedConversion(recipe, { continued, input });
  }

  push(chunk: Uint8Array, final: boolean): void {
    const { conversion, sink, watch } = this;
    for (const bytes of conversion.push(chunk, final)) {
      watch.signal.throwIfAborted();
      if (!conversion.refused) sink.write(bytes, this.written);
      this.written += bytes.length;
    }
    this.read += chunk.length;
  }
}

export interface SourceOptions {
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued?: boolean;
  chunkSize?: number;
  /** Asked after each chunk. It may take the rest over, and then gives the report for the whole. */
  takeOver?(head: WritingConversion): Promise<ConversionReport> | undefined;
}

/** Runs a source through its recipe. After a refusal nothing more is written, and the report is still complete. */
export async function convertSource(
  original: ByteSource,
  recipe: Recipe,
  sink: ByteSink,
  watch: Watch,
  { continued, chunkSize = GENERAL_CHUNK, takeOver }: SourceOptions = {},
): Promise<ConversionReport> {
  const source = editedSource(original, recipe.byteEdits);
  const head = new WritingConversion(recipe, sink, watch, continued, source);
  const buffer = Buffer.allocUnsafe(Math.min(chunkSize, source.size));
  for (;;) {
    const length = source.readInto(buffer, head.read);
    head.push(buffer.subarray(0, length), head.read + length === source.size);
    watch.signal.throwIfAborted();
    watch.progress({ done: head.read, total: source.size });
    if (head.read === source.size) return head.conversion.finish();
    const takenOver = takeOver?.(head);
    if (takenOver) return head.conversion.concluded(await takenOver);
  }
}

/** Converts bytes that can be read only once. Their number is unknown, so progress has a `total` of 0. */
export async function convertStream(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  recipe: Recipe,
  sink: ByteSink,
  watch: Watch,
  { continued }: Pick<SourceOptions, 'continued'> = {},
): Promise<ConversionReport> {
  const writing = new WritingConversion(recipe, sink, watch, continued);
  for await (const chunk of chunks) {
    writing.push(chunk, false);
    watch.progress({ done: writing.read, total: 0 });
  }
  writing.push(new Uint8Array(0), true);
  return writing.conversion.finish();
}
