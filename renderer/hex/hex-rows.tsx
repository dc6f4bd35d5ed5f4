import { memo, type ReactNode } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { isInvalidMarker } from '../../shared/1-text/invalid-bytes';
import { hexByte } from '../../shared/1-text/notation';
import { type Character, characterAt } from '../panes/characters';
import { overlapping, type Page } from '../panes/page';
import { CONTROL_DOT } from '../text/stand-ins';
import { type HexLayout, offsetDigits, paneWidth } from './hex-layout';

interface Props extends HexLayout {
  page: Page;
  top: number;
  selection: ByteRange;
  cursor: number;
  highlights: readonly ByteRange[];
  /** The first digit of a byte that is being typed. */
  typed?: string;
  withCharacters: boolean;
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

/** A character stands at its first byte. What has no shape is a dot. */
function glyphOf(character: Character | undefined, offset: number): string {
  if (!character) return CONTROL_DOT;
  if (offset > character.start) return '';
  const [first] = character.text;
  if (isInvalidMarker(first.codePointAt(0) ?? 0)) return '\ufffd';
  return /[\p{C}\p{Zl}\p{Zp}]/u.test(first) ? CONTROL_DOT : first.replace(/\p{M}/u, '\u25cc$&');
}

export const HexRows = memo(function HexRows(props: Props): ReactNode {
  const { page, columns, rows, size, top, selection, cursor, highlights, typed, withCharacters } = props;
  const { view, marks } = page;
  const end = Math.min(size + 1, top + (rows + 1) * columns);
  const matches = overlapping(highlights, { start: top, end });
  const selected = selection.start < selection.end ? selection : undefined;
  const current = selected ? undefined : characterAt(view.text, cursor);
  let character: Character | undefined;

  const insertions = new Set(view.changed.filter(({ start, end }) => start === end).map(({ start }) => start));

  const cell = (offset: number, isCharacter: boolean): ReactNode => {
    if (!character || !holds(character, offset)) character = characterAt(view.text, offset);
    const byte: number | undefined = view.bytes[offset - view.start];
    const mark = marks[offset - view.start];
    const classes = [
      byte !== undefined && !isCharacter && groupClass(character, offset),
      insertions.has(offset) && 'hex-insertion',
      mark && `mark-${mark}`,
      matches.some((match) => holds(match, offset)) && 'hex-match',
      selected && holds(selected, offset) && 'hex-selected',
      current && holds(current, offset) && 'hex-current',
      offset === cursor && 'hex-cursor',
    ];
    const className = classes.filter(Boolean).join(' ');
    if (isCharacter) {
      return (
        <span key={offset % columns} className={className}>
          {byte !== undefined && glyphOf(character, offset)}
        </span>
      );
    }
    return (
      <span key={offset % columns} className={className} data-offset={offset}>
        {typed && offset === cursor ? `${typed}_` : byte === undefined ? '' : hexByte(byte)}
      </span>
    );
  };

  return Array.from({ length: Math.ceil((end - top) / columns) }, (_, row) => {
    const start = top + row * columns;
    const offsets = Array.from({ length: Math.min(columns, end - start) }, (_, column) => start + column);
    return (
      <div key={row} className="hex-row">
        <b>{start.toString(16).toUpperCase().padStart(offsetDigits(size), '0')}</b>
        {offsets.map((offset) => cell(offset, false))}
        {withCharacters && (
          <div className="hex-characters" style={{ left: paneWidth(columns, size, false) }}>
            {offsets.map((offset) => cell(offset, true))}
          </div>
        )}
      </div>
    );
  });
});
