/** A place where a file is not what its format says. */
export interface Flaw {
  offset: number;
  /** What opens there and is never closed, as in “a string”. */
  unclosed?: string;
}
