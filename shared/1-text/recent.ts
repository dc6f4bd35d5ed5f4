/** Remembers results by their text, and starts afresh when it holds too many. */
export class Recent<Result> {
  private readonly results = new Map<string, Result>();
  private used = 0;

  constructor(
    private readonly room: number,
    private readonly sizeOf: (key: string) => number = (key) => key.length,
  ) {}

  get(key: string, compute: () => Result): Result {
    const known = this.results.get(key);
    if (known !== undefined) return known;
    const result = compute();
    if (this.used >= this.room) {
      this.results.clear();
      this.used = 0;
    }
    this.used += this.sizeOf(key);
    // A slice of a string keeps all of it alive, and this copy does not.
    this.results.set(` ${key}`.slice(1), result);
    return result;
  }
}
