import { memo, type ReactNode } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { hexByte } from '../../shared/1-text/notation';
import { type Character, characterAt } from '../panes/characters';
import { overlapping, type Page } from '../panes/page';
import { type HexLayout, offsetDigits } from './hex-layout';

interface Props extends HexLayout {
  page: Page;
  top: number;
  selection: ByteRange;
  cursor: number;
  highlights: readonly ByteRange[];
  /** The first digit of a byte that is being typed. */
  typed?: string;
}

function holds({ start, end }: ByteRange, offset: number): boolean {
  return offset >= start && offset < end;
}

/** The bytes of one character are drawn as one group. */
function groupClass(character: Character | undefined, offset: number): string {
  if (!character) return 'hex-first hex-last hex-silent';
  const edges = (offset === character.start ? 'hex-first ' : '') + (offset === character.end - 1 ? 'hex-last ' : '');
  if (character.end - character.start > 1) return `${edges}hex-group`;
  return character.text <= ' ' ? `${edges}hex-blank` : edges;
}

export const HexRows = memo(function HexRows(props: Props): ReactNode {
  const { page, columns, rows, size, top, selection, cursor, highlights, typed } = props;
  const { view, marks } = page;
  const end = Math.min(size + 1, top + (rows + 1) * columns);
  const matches = overlapping(highlights, { start: top, end });
  const selected = selection.start < selection.end ? selection : undefined;
  const current = selected ? undefined : characterAt(view.text, cursor);
  let character: Character | undefined;

  const cell = (offset: number): ReactNode => {
    if (!character || !holds(character, offset)) character = characterAt(view.text, offset);
    const byte: number | undefined = view.bytes[offset - view.start];
    const mark = marks[offset - view.start];
    const classes = [
      byte !== undefined && groupClass(character, offset),
      mark && `mark-${mark}`,
      matches.some((match) => holds(match, offset)) && 'hex-match',
      selected && holds(selected, offset) && 'hex-selected',
      current && holds(current, offset) && 'hex-current',
      offset === cursor && 'hex-cursor',
    ];
    return (
      <span key={offset % columns} className={classes.filter(Boolean).join(' ')} data-offset={offset}>
        {typed && offset === cursor ? `${typed}_` : byte === undefined ? '' : hexByte(byte)}
      </span>
    );
  };

  return Array.from({ length: Math.ceil((end - top) / columns) }, (_, row) => {
    const start = top + row * columns;
    return (
      <div key={row} className="hex-row">
        <b>{start.toString(16).toUpperCase().padStart(offsetDigits(size), '0')}</b>
        {Array.from({ length: Math.min(columns, end - start) }, (_, column) => cell(start + column))}
      </div>
    );
  });
});
