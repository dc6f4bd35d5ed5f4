import { createStore } from 'zustand';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { MAX_VIEW_BYTES } from '../../shared/9-protocol/inspect';
import type { Page } from './page';

/** Windows start at multiples of this, and long lines are broken at them, so rows stay put when the window moves. */
export const GRID = 4096;
export const ROW_HEIGHT = 22;

const SPARE = 3 * GRID;
const MAX_REACH = MAX_VIEW_BYTES / 2 - SPARE - GRID;

export type PaneName = 'hex' | 'text';

export interface Move {
  offset: number;
  /** `nearest` scrolls as little as it can; `center` only if the offset is out of sight. */
  align: 'top' | 'nearest' | 'center';
  /** The pane that is there already. */
  from?: PaneName;
}

/** `hex` and `text` are the bytes that each pane has in sight. */
interface State extends Record<PaneName, ByteRange> {
  page?: Page;
}

/** Gives undefined if the range cannot be read. */
export type ReadPage = (start: number, length: number) => Promise<Page | undefined>;

/** Typing starts the scan afresh, but does not move the lines before it. */
function withForeseenLine(page: Page, foreseen: Page | undefined): Page {
  const isSamePlace = foreseen?.key === page.key && foreseen.view.start === page.view.start;
  return isSamePlace ? { ...page, view: { ...page.view, line: page.view.line ?? foreseen.view.line } } : page;
}

/** The window of the file that both panes draw from. It follows their moves, one read at a time. */
export class Viewport {
  readonly store = createStore<State>(() => ({ hex: { start: 0, end: 0 }, text: { start: 0, end: 0 } }));
  private readonly listeners = new Set<(move: Move) => void>();
  private position: number;
  /** A move that waits for its bytes; until they come, the panes stay as they are. */
  private waiting?: Move;
  private reach = GRID;
  private read?: ReadPage;
  private foreseen?: Page;
  private outdated = true;
  private reading = false;

  constructor(top: number) {
    this.position = top;
    this.waiting = { offset: top, align: 'top' };
  }

  /** Returns a function that stops listening. */
  onMove(listener: (move: Move) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Reads the window afresh, and from now on, with `read`. A foreseen page with the key `enough` will do instead. */
  setReader(read: ReadPage | undefined, enough?: string): void {
    const { page } = this.store.getState();
    this.read = read;
    this.outdated ||= !page || page !== this.foreseen || page.key !== enough;
    void this.load();
  }

  /** The most bytes that a pane can have in sight. */
  setReach(reach: number): void {
    this.reach = Math.min(MAX_REACH, Math.max(GRID, Math.ceil(reach)));
    void this.load();
  }

  move(move: Move): void {
    this.position = Math.max(0, move.offset);
    this.waiting = { ...move, offset: this.position };
    this.deliver();
    void this.load();
  }

  /** Shows what a read is going to give. */
  foresee(page: Page): void {
    this.foreseen = page;
    this.store.setState({ page });
  }

  setVisible(pane: PaneName, range: ByteRange): void {
    const old = this.store.getState()[pane];
    if (old.start !== range.start || old.end !== range.end) this.store.setState({ [pane]: range });
  }

  private holds(position: number, margin: number): boolean {
    const view = this.store.getState().page?.view;
    if (!view) return false;
    const at = Math.min(position, view.size);
    return view.start <= Math.max(0, at - margin) && view.end >= Math.min(view.size, at + margin);
  }

  private deliver(move: Move | undefined = this.waiting): void {
    if (!move || !this.holds(move.offset, this.reach)) return;
    if (move === this.waiting) this.waiting = undefined;
    for (const listener of this.listeners) listener(move);
  }

  private async load(): Promise<void> {
    const { read, waiting } = this;
    if (!read || this.reading || (!this.outdated && this.holds(this.position, this.reach + GRID))) return;
    this.reading = true;
    this.outdated = false;
    const center = Math.min(this.position, this.store.getState().page?.view.size ?? this.position);
    const start = Math.max(0, Math.floor((center - this.reach - SPARE) / GRID) * GRID);
    const page = await read(start, center + this.reach + SPARE - start);
    this.reading = false;
    if (page && this.read) {
      this.store.setState({ page: withForeseenLine(page, this.foreseen) });
      // While the scrollbar is dragged, the latest move is always further on: show the one that was read for.
      if (waiting && !this.holds(this.position, this.reach)) this.deliver(waiting);
      this.deliver();
    }
    if (page || this.outdated) await this.load();
  }
}
