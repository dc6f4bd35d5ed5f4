import { memorySource } from '../../1-text/byte-source';
import type { Watch } from '../../1-text/task-context';
import { findMisgivings } from './misgivings';
import type { ConversionRequest, Plan } from './plan-recipe';

const KEPT = 256 * 1024;

/** A stream is planned from its first few bytes, and cannot be sampled. So its start is kept, and searched at the end. */
export class StreamHead {
  private readonly kept = Buffer.allocUnsafe(KEPT);
  private size = 0;

  see(bytes: Uint8Array): void {
    if (this.size < KEPT) this.kept.set(bytes.subarray(0, KEPT - this.size), this.size);
    this.size += bytes.length;
  }

  async *watching(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.see(chunk);
      yield chunk;
    }
  }

  async withMisgivings(plan: Plan, request: ConversionRequest, watch: Watch): Promise<Plan> {
    const source = memorySource(this.kept.subarray(0, this.size));
    const search = { thorough: false, size: this.size };
    return { ...plan, misgivings: await findMisgivings(source, plan.recipe, { ...request, ...search }, watch) };
  }
}
