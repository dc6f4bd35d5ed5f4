import type { Format } from '../../3-syntax/format';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Reading } from '../../5-recipe/recipe';
import { SYNTAX_ORIGIN, SyntaxFollower } from './syntax-follower';

/** A place where a file is not what its format says. */
export interface Flaw {
  offset: number;
  /** What opens there and is never closed, as in “a string”. */
  unclosed?: string;
}

/** Follows a file from its start, and notes where it is malformed. */
export class FlawFinder {
  readonly follower: SyntaxFollower;
  /** The first place where something stands that cannot. */
  malformed?: Flaw;
  /** Where the text was last whole: whatever is open now was opened there. */
  private opened = 0;

  constructor(
    reading: Reading,
    private readonly format: Format,
  ) {
    const syntax = syntaxOf(format);
    let isWhole = true;
    this.follower = new SyntaxFollower(reading, format, SYNTAX_ORIGIN, (role, cursor, _from, offset) => {
      if (isWhole) this.opened = offset;
      isWhole = syntax.unclosed(cursor) === undefined;
      if (role === 'malformed') this.malformed ??= { offset };
    });
  }

  /** What is left open, if the file ends here. */
  get unclosed(): Flaw | undefined {
    const unclosed = syntaxOf(this.format).unclosed(this.follower.syntaxState);
    return unclosed === undefined ? undefined : { offset: this.opened, unclosed };
  }
}
