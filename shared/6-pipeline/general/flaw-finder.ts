import type { Decoder } from '../../2-codecs/base/codec';
import type { Format } from '../../3-syntax/format';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Recipe } from '../../5-recipe/recipe';
import type { Flaw } from './flaws';
import { isLiteral } from './structure';
import { type SpanWatcher, SYNTAX_ORIGIN, SyntaxFollower } from './syntax-follower';
import { TextStream } from './text-stream';

/** The text as the user's own edits leave it, which may mend a flaw or make one. Undefined if there are none. */
function editedText(recipe: Recipe, format: Format): Decoder | undefined {
  const last = recipe.steps.findLastIndex((step) => step.enabled && isLiteral(step, format));
  if (last < 0) return undefined;
  const stream = new TextStream({ ...recipe, steps: recipe.steps.slice(0, last + 1) });
  return { decode: (bytes, final) => stream.push(bytes, final), resumePoint: () => stream.resumePoint() };
}

/** Follows a file from its start, and notes where it is malformed. */
export class FlawFinder {
  readonly follower: SyntaxFollower;
  /** The follower lexes the source's own text, so its states are good for others too. */
  readonly followsSource: boolean;
  private malformed?: Flaw;
  /** Where the text was last whole: whatever is open now was opened there. */
  private opened = 0;

  constructor(
    recipe: Recipe,
    private readonly format: Format,
  ) {
    const syntax = syntaxOf(format);
    const edited = editedText(recipe, format);
    let isWhole = true;
    const watcher: SpanWatcher = (role, cursor, _from, offset) => {
      // The second quote of a doubled pair opens nothing.
      if (isWhole && role !== 'value') this.opened = offset;
      isWhole = syntax.unclosed(cursor) === undefined;
      if (role === 'malformed') this.malformed ??= { offset };
    };
    watcher.allowsSkimming = true;
    this.followsSource = !edited;
    this.follower = new SyntaxFollower(recipe.read, format, SYNTAX_ORIGIN, watcher, edited);
  }

  /** For when the follower has come to the end: the first flaw, and what is left open. */
  finish(): { first?: Flaw; unclosed?: Flaw } {
    this.follower.finish();
    const what = syntaxOf(this.format).unclosed(this.follower.syntaxState);
    const unclosed = what === undefined ? undefined : { offset: this.opened, unclosed: what };
    return { first: this.malformed ?? unclosed, unclosed };
  }
}
