// Looking at the start of a stream without losing it.

/** Takes chunks until there are `length` bytes or no more. */
export async function readAtLeast(chunks: AsyncIterator<Uint8Array>, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let total = 0; total < length; ) {
    const { done, value } = await chunks.next();
    if (done) break;
    total += value.length;
    parts.push(value);
  }
  return Buffer.concat(parts);
}

/** Puts back what `readAtLeast` took. */
export async function* rejoined(head: Uint8Array, rest: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield head;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}
