import type { ByteSource } from '../../1-text/byte-source';
import type { ResumePoint } from '../../2-codecs/base/codec';
import type { Format } from '../../3-syntax/format';
import type { SyntaxState } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Recipe } from '../../5-recipe/recipe';
import { FlawFinder } from '../general/flaw-finder';
import { keptLineEndWatcher } from '../general/kept-line-ends';
import type { ConversionReport } from '../general/report';
import { formatAtStake, lexesEditedText } from '../general/structure';
import { SyntaxFollower } from '../general/syntax-follower';

/** Bytes that can be read again, and a function that is called now and then and may throw. */
export interface Rereadable {
  source: ByteSource;
  check?(): void;
}

/**
 * Gives a conversion the lexer's state at its cuts, in order. A source is lexed only as far as a change needs it.
 * A stream cannot be read again, so it is lexed as it passes.
 */
export class SyntaxTrail {
  private readonly flaws: FlawFinder;
  private readonly follower: SyntaxFollower;
  private passing: { bytes: Uint8Array; offset: number } = { bytes: new Uint8Array(0), offset: 0 };

  private constructor(
    private readonly recipe: Recipe,
    private readonly format: Format,
    private readonly input?: Rereadable,
  ) {
    this.flaws = new FlawFinder(lexesEditedText(recipe) ? recipe : { ...recipe, steps: [] }, format);
    this.follower = this.flaws.follower;
  }

  /** Undefined if the recipe needs no lexer. */
  static of(recipe: Recipe, input?: Rereadable): SyntaxTrail | undefined {
    const format = formatAtStake(recipe);
    return format && new SyntaxTrail(recipe, format, input);
  }

  /** Runs `convert` on the next bytes, within which it may ask for states. */
  passOver<Result>(bytes: Uint8Array, convert: () => Result): Result {
    const { offset } = this.follower;
    this.passing = { bytes, offset };
    const result = convert();
    if (!this.input) this.stateAt(offset + bytes.length);
    return result;
  }

  stateAt(offset: number): SyntaxState {
    const { follower, input, passing } = this;
    if (input) follower.readTo(input.source, offset, input.check);
    else follower.push(passing.bytes.subarray(follower.offset - passing.offset, offset - passing.offset));
    return follower.syntaxState;
  }

  /** For a conversion that asks only later, when a stream has moved on. */
  deferred(offset: number): () => SyntaxState {
    const state = this.input ? undefined : this.stateAt(offset);
    return () => state ?? this.stateAt(offset);
  }

  /** Whether a line end in the bytes is part of a value. */
  holdsKeptLineEnd(bytes: Uint8Array, from: ResumePoint): boolean {
    if (!syntaxOf(this.format).keepsLineEnd) return false;
    let found = false;
    const watcher = keptLineEndWatcher(this.format, () => {
      found = true;
    });
    new SyntaxFollower(this.recipe.read, this.format, { ...from, syntax: this.stateAt(from.offset) }, watcher).push(
      bytes,
    );
    return found;
  }

  /** The report for a whole file. If a change met the syntax, it says where the file is malformed. */
  concluded(report: ConversionReport): ConversionReport {
    const { flaws, input } = this;
    if (!report.structure) return report;
    if (input) flaws.follower.readTo(input.source, input.source.size, input.check);
    const { first: flaw, unclosed } = flaws.finish();
    // All that follows a quote which is never closed was taken for one value, and may be anything.
    const swallowsRest = unclosed && syntaxOf(this.format).keepsLineEnd?.(flaws.follower.syntaxState);
    if (swallowsRest && (report.structure.respelled?.lastOffset ?? -1) > unclosed.offset) {
      return { ...report, refused: true, structure: { ...report.structure, flaw: unclosed, restsOnFlaw: true } };
    }
    return flaw ? { ...report, structure: { ...report.structure, flaw } } : report;
  }
}
