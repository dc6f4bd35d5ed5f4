import { SegmentTranscoder } from '../../2-codecs/kernels/segments';
import type { MixedSet } from '../../5-recipe/recipe';
import { MixedWalker } from './mixed-codec';
import { type MixedRule, ruleFor } from './mixed-rule';

export function canUnmix(sets: readonly MixedSet[]): boolean {
  return ruleFor(sets).codecs.every(SegmentTranscoder.takes);
}

/** Turns mixed text into UTF-8, as the mixed decoder reads it but without making a string. */
export class Unmixer {
  private readonly rule: MixedRule;
  private readonly transcoder: SegmentTranscoder;
  private segments = new Int32Array(1024);
  private length = 0;
  private current = 0;

  constructor(sets: readonly MixedSet[]) {
    this.rule = ruleFor(sets);
    this.transcoder = new SegmentTranscoder(this.rule.codecs);
  }

  /** Takes the bytes between two cuts. The result is valid until the next call, and undefined if any were unusual. */
  run(bytes: Uint8Array, state: number): Uint8Array | undefined {
    this.length = 0;
    this.current = 0;
    new MixedWalker(this.rule, state).walk(bytes, true, this.onRun);
    this.close(bytes.length);
    return this.transcoder.run(bytes, this.segments.subarray(0, this.length));
  }

  private readonly onRun = (start: number, _end: number, set: number): void => {
    if (set !== this.current) this.close(start);
    this.current = set;
  };

  private close(end: number): void {
    if (this.length === this.segments.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.segments);
      this.segments = larger;
    }
    this.segments[this.length++] = end;
    this.segments[this.length++] = this.current;
  }
}
