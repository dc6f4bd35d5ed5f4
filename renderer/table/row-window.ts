import { createStore } from 'zustand';
import {
  addressOfRow,
  type GridPiece,
  type GridQuery,
  type GridRow,
  indexOfRow,
  type RowAddress,
} from '../../shared/7-analysis/table/grid';
import type { Move } from '../panes/viewport';

/** Gives undefined if the rows cannot be read. */
export type ReadRows = (query: GridQuery, signal: AbortSignal) => Promise<GridPiece | undefined>;

export interface RowsState {
  /** Those in sight and a few screens around them, without the header. */
  rows: GridRow[];
  /** The index of the first in sight. */
  top: number;
  atStart: boolean;
  atEnd: boolean;
  /** A row is too long to find the one beyond it. */
  stalled: boolean;
  /** The rows are not yet those of the current recipe. */
  outdated: boolean;
}

/** Without a row, it reads afresh what is in sight. */
interface Jump {
  row?: RowAddress;
  align: Move['align'];
}

const KEPT_SCREENS = 4;
/** More would keep a table moving long after the wheel has stopped. */
const OWED_SCREENS = 4;

const bodyOf = (pieces: readonly GridPiece[]): GridRow[] =>
  pieces.flatMap(({ rows }) => rows.filter(({ isHeader }) => !isHeader));

/** The rows that a table draws from. It is placed by byte offset, so no row has to be counted to show it. */
export class RowWindow {
  readonly store = createStore<RowsState>(() => ({
    rows: [],
    top: 0,
    atStart: false,
    atEnd: false,
    stalled: false,
    outdated: true,
  }));
  private pieces: GridPiece[] = [];
  private height = 1;
  private size = 0;
  private read?: ReadRows;
  private jump?: Jump;
  /** The part of a scroll that waits for its rows. */
  private owed = 0;
  private controller = new AbortController();
  private filling?: Promise<void>;

  constructor(offset: number) {
    this.jump = { row: { offset, later: 0 }, align: 'top' };
  }

  /** The offset at which it stands. */
  get offset(): number {
    return this.topRow().offset;
  }

  /** Reads the rows afresh, and from now on, with `read`. */
  setReader(read: ReadRows | undefined, size: number): void {
    this.read = read;
    this.size = size;
    this.controller.abort();
    this.store.setState({ outdated: true });
    this.refresh();
  }

  refresh(): void {
    // A new object, since a jump that is under way may have read too early.
    this.jump = { align: 'top', ...this.jump };
    void this.fill();
  }

  /** How many whole rows fit. */
  setHeight(height: number): void {
    this.height = height;
    void this.scrollBy(0);
  }

  /** Resolves when it has got there. */
  scrollBy(distance: number): Promise<void> {
    // Turning back starts from what is in sight.
    this.owed = distance * this.owed < 0 ? distance : this.owed + distance;
    this.advance();
    return this.fill();
  }

  /** The index of a row, if it lies within what has been read. */
  find(row: RowAddress): number | undefined {
    const { rows, atStart, atEnd } = this.store.getState();
    if (rows.length === 0 || (row.offset < rows[0].start && !atStart)) return undefined;
    const index = indexOfRow(rows, row);
    if (index >= 0) return index;
    return atEnd ? rows.length - 1 : undefined;
  }

  /** Resolves when the row has been read. */
  async show(row: RowAddress, align: Move['align']): Promise<void> {
    const index = this.jump?.row ? undefined : this.find(row);
    this.owed = 0;
    if (index !== undefined) return void this.scrollBy(this.topFor(index, align) - this.store.getState().top);
    // While the scrollbar is dragged, each jump is let finish, so that something is seen.
    if (!this.jump) this.controller.abort();
    this.jump = { row, align };
    await this.fill();
  }

  /** Scrolls as much of what is owed as the rows allow. */
  private advance(): void {
    const { rows, top, atEnd } = this.store.getState();
    const last = Math.max(atEnd ? 0 : top, rows.length - this.height);
    const reached = Math.max(0, Math.min(last, top + this.owed));
    const rest = top + this.owed - reached;
    const most = this.goesOn(rest < 0 ? 'before' : 'after') ? OWED_SCREENS * this.height : 0;
    this.owed = Math.max(-most, Math.min(most, rest));
    this.store.setState({ top: reached });
  }

  private goesOn(side: 'before' | 'after'): boolean {
    const { atStart, atEnd } = this.store.getState();
    return side === 'before' ? !atStart && !this.pieces.at(0)?.stalled : !atEnd && !this.pieces.at(-1)?.stalled;
  }

  private topRow(): RowAddress {
    const { rows, top, atStart } = this.store.getState();
    if (top < rows.length && (top > 0 || !atStart)) return addressOfRow(rows, top);
    return { offset: this.pieces.at(0)?.start ?? this.jump?.row?.offset ?? 0, later: 0 };
  }

  private topFor(index: number, align: Move['align'], top: number = this.store.getState().top): number {
    if (align === 'top') return index;
    if (index >= top && index < top + this.height) return top;
    if (align === 'center') return index - Math.floor(this.height / 3);
    return index < top ? index : index - this.height + 1;
  }

  private publish(pieces: GridPiece[], topIn: (rows: GridRow[]) => number, rest?: Partial<RowsState>): void {
    const rows = bodyOf(pieces);
    const atEnd = pieces[pieces.length - 1].end >= this.size;
    const top = Math.max(0, Math.min(topIn(rows), rows.length - (atEnd ? this.height : 1)));
    const stalled = pieces.some((piece) => piece.stalled);
    this.pieces = pieces;
    this.store.setState({ rows, top, atStart: pieces[0].start === 0, atEnd, stalled, ...rest });
    this.advance();
  }

  /** False if reading has failed. */
  private async land(jump: Jump, read: ReadRows, signal: AbortSignal): Promise<boolean> {
    const { offset } = jump.row ?? this.topRow();
    const piece = await read({ offset, side: 'from', count: 2 * this.height }, signal);
    if (!piece) return false;
    const needsEarlier = piece.start > 0 && (jump.align !== 'top' || !jump.row || piece.rows.length < this.height);
    const earlier = needsEarlier && (await read({ offset: piece.start, side: 'before', count: this.height }, signal));
    if (earlier === undefined || signal.aborted) return false;
    // The user may have scrolled meanwhile, also beyond what was read.
    const row = jump.row ?? this.topRow();
    if (row.offset !== offset && (row.offset < (earlier || piece).start || row.offset >= piece.end)) return true;
    if (this.jump === jump) this.jump = undefined;
    const topIn = (rows: GridRow[]): number => {
      const index = indexOfRow(rows, row);
      return this.topFor(index < 0 ? rows.length - 1 : index, jump.align, Number.NEGATIVE_INFINITY);
    };
    this.publish(earlier ? [earlier, piece] : [piece], topIn, { outdated: false });
    return true;
  }

  /** Adds a piece on one side, and drops those that lie far off on the other. */
  private async extend(side: 'before' | 'after', read: ReadRows, signal: AbortSignal): Promise<boolean> {
    const offset = side === 'before' ? this.pieces[0].start : this.pieces[this.pieces.length - 1].end;
    const piece = await read({ offset, side, count: 2 * this.height }, signal);
    if (!piece || signal.aborted) return false;
    const { rows, top } = this.store.getState();
    const pieces = side === 'after' ? [...this.pieces, piece] : [...this.pieces.toReversed(), piece];
    let spare = (side === 'after' ? top : rows.length - top) - KEPT_SCREENS * this.height;
    while (pieces.length > 1 && spare > pieces[0].rows.length) spare -= pieces.shift()?.rows.length ?? 0;
    this.publish(side === 'after' ? pieces : pieces.reverse(), (all) => all.indexOf(rows[top]));
    return true;
  }

  private lackingSide(): 'before' | 'after' | undefined {
    const { rows, top } = this.store.getState();
    if (this.goesOn('after') && rows.length - top < 2 * this.height) return 'after';
    return this.goesOn('before') && top < this.height ? 'before' : undefined;
  }

  /** One read at a time, until nothing is lacking. */
  private fill(): Promise<void> {
    const run = async (): Promise<void> => {
      await Promise.resolve();
      for (let { read } = this; read; { read } = this) {
        this.controller = new AbortController();
        const { signal } = this.controller;
        const side = this.jump ? undefined : this.lackingSide();
        const reading = this.jump ? this.land(this.jump, read, signal) : side && this.extend(side, read, signal);
        if (!reading || !((await reading) || signal.aborted)) break;
      }
      this.filling = undefined;
    };
    this.filling ??= run();
    return this.filling;
  }
}
