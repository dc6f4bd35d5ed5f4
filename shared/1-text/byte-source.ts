/** Bytes from `start` up to, but not including, `end`. Offsets pass 2^32: no bitwise arithmetic on them. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Random access to bytes of any size. Reads are synchronous, so they belong in workers and the command line. */
export interface ByteSource {
  readonly size: number;
  /** The file's name, if the bytes have one. */
  readonly name?: string;
  /** Fills `target` from `offset` on and returns the count, which is short only at the end of the source. */
  readInto(target: Uint8Array, offset: number): number;
}

/** Where output goes. `offset` counts from the start of the output, and the bytes are valid only during the call. */
export interface ByteSink {
  write(bytes: Uint8Array, offset: number): void;
}

/** Reads a range into a new array, cut off at the end of the source. */
export function readRange(source: ByteSource, start: number, end: number): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, Math.min(end, source.size) - start));
  return bytes.subarray(0, source.readInto(bytes, start));
}

/** The whole source in order. Each chunk is an array of its own. */
export function* chunksOf(source: ByteSource, size: number): Generator<Uint8Array> {
  for (let at = 0; at < source.size; at += size) yield readRange(source, at, at + size);
}

export function memorySource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    readInto(target, offset) {
      const part = bytes.subarray(offset, offset + target.length);
      target.set(part);
      return part.length;
    },
  };
}

/** Sorts ranges and joins those that touch. */
export function unionOf(ranges: readonly ByteRange[]): ByteRange[] {
  const union: ByteRange[] = [];
  for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = union.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else union.push({ start, end });
  }
  return union;
}
