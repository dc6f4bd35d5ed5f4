import { type Cursor, cursorOn, lexTo, type Syntax, type SyntaxState, stateAfter, stateOf } from './syntax';

/** More text than this is lexed as it comes, so that memory stays bounded. */
const LONGEST_BACKLOG = 1024 * 1024;

/** Follows streaming text, and lexes none of it until a state is asked for. */
export class LazyLexer {
  private state?: SyntaxState;
  private backlog: string[] = [];
  private backlogLength = 0;
  private text = '';
  private cursor?: Cursor;

  constructor(
    private readonly syntax: Syntax,
    private readonly stateAtStart: () => SyntaxState,
  ) {}

  /** `text` starts where the last one was closed. */
  open(text: string): void {
    this.text = text;
  }

  /** Places must be asked for in order. The cursor is the lexer's own. */
  at(index: number): Cursor {
    this.cursor ??= cursorOn(this.text, this.caughtUp());
    lexTo(this.syntax, this.cursor, index);
    return this.cursor;
  }

  close(end: number): void {
    if (this.cursor || this.backlogLength + end > LONGEST_BACKLOG) this.state = stateOf(this.at(end));
    else if (end > 0) {
      this.backlog.push(this.text.slice(0, end));
      this.backlogLength += end;
    }
    this.cursor = undefined;
  }

  private caughtUp(): SyntaxState {
    const start = this.state ?? this.stateAtStart();
    const state = this.backlog.reduce((before, text) => stateAfter(this.syntax, text, before), start);
    this.backlog = [];
    this.backlogLength = 0;
    return state;
  }
}
