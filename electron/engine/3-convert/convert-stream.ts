import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { TunedConversion } from '../../../shared/6-pipeline/tuned/tuned-conversion';
import { type Output, writeOutput } from '../1-files/output';

/** A conversion on one thread that writes as it goes, until it is refused. */
export class WritingConversion {
  readonly conversion: TunedConversion;
  read = 0;
  written = 0;

  constructor(
    recipe: Recipe,
    private readonly output: Output,
    private readonly context: TaskContext,
    continued?: boolean,
  ) {
    this.conversion = new TunedConversion(recipe, { continued });
  }

  push(chunk: Uint8Array, final: boolean): void {
    const { conversion, output, context } = this;
    for (const bytes of conversion.push(chunk, final)) {
      context.checkCancelled();
      if (!conversion.refused) writeOutput(output, bytes, this.written, context.checkCancelled);
      this.written += bytes.length;
    }
    this.read += chunk.length;
  }
}

/** Converts bytes that can be read only once. Their number is unknown, so progress has a `total` of 0. */
export async function convertStream(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  recipe: Recipe,
  output: Output,
  context: TaskContext,
  { continued }: { continued?: boolean } = {},
): Promise<ConversionReport> {
  const writing = new WritingConversion(recipe, output, context, continued);
  for await (const chunk of chunks) {
    writing.push(chunk, false);
    context.progress({ done: writing.read, total: 0 });
  }
  writing.push(new Uint8Array(0), true);
  return writing.conversion.finish();
}
