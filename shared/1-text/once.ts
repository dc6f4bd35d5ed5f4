/** Puts off `make` until its result is first asked for, and keeps the result. */
export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}
