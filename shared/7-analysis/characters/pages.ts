// A set as pages of up to 256 cells: by lead byte, or by block of code points.

import { codePointLabel } from '../../1-text/notation';
import { getCodec } from '../../2-codecs/registry';
import { groupBy, hexOfCode, listed } from './listing';
import { type Code, codesOf, holdsAllUnicode } from './repertoire';
import type { Order, TablePage } from './table';

interface Page {
  title: string;
  /** The codes of each cell, by its place in the grid. */
  cells: Map<number, Code[]>;
  placed: boolean;
}

const CELLS = 256;

const firstCodePoint = ({ text }: Code): number => text.codePointAt(0) as number;

/** For codes that have no place of their own in a grid: they fill pages in their order. */
function runsOf(codes: Code[], title: (first: Code) => string): Page[] {
  return Array.from({ length: Math.ceil(codes.length / CELLS) }, (_, index) => {
    const run = codes.slice(index * CELLS, (index + 1) * CELLS);
    return { title: title(run[0]), cells: new Map(run.map((code, cell) => [cell, [code]])), placed: false };
  });
}

function pagesByCodePoint(codes: Code[]): Page[] {
  const isSingle = ({ text }: Code): boolean => [...text].length === 1;
  const blocks = [...groupBy(codes.filter(isSingle), (code) => firstCodePoint(code) >> 8)].map(([block, inBlock]) => ({
    title: `${codePointLabel(block << 8).slice(0, -2)}xx`,
    cells: groupBy(inBlock, (code) => firstCodePoint(code) & 0xff),
    placed: true,
  }));
  return [
    ...blocks,
    ...runsOf(
      codes.filter((code) => !isSingle(code)),
      () => 'Several code points',
    ),
  ];
}

function pagesByLead(codes: Code[], hasPlace: (code: Code) => boolean): Page[] {
  const leads = [...groupBy(codes.filter(hasPlace), ({ bytes }) => bytes.slice(0, -1))].map(([lead, afterLead]) => ({
    title: lead === '' ? 'Single bytes' : `${hexOfCode(lead)} xx`,
    cells: groupBy(afterLead, ({ bytes }) => bytes.charCodeAt(bytes.length - 1)),
    placed: true,
  }));
  return [
    ...leads,
    ...runsOf(
      codes.filter((code) => !hasPlace(code)),
      ({ bytes }) => `From ${hexOfCode(bytes)}`,
    ),
  ];
}

/** A few letters that give an idea of the page. */
function sampleOf({ cells }: Page): string[] {
  const texts = new Set([...cells.values()].map(([{ text }]) => text));
  const letters = [...texts].filter((text) => /^[\p{L}\p{So}]$/u.test(text));
  return letters.length <= 3 ? letters : [0, 1, 2].map((third) => letters[Math.floor((third * letters.length) / 3)]);
}

let last: { key: string; pages: Page[]; characters: number } | undefined;

/** Keeps the last set, since the window asks for it a page at a time. */
export function tablePage(encoding: string, order: Order, index: number): TablePage {
  const key = `${encoding} ${order}`;
  if (last?.key !== key) {
    const codec = getCodec(encoding);
    const codes = codesOf(codec, order, true);
    // The long codes of the largest sets would make tens of thousands of nearly empty pages.
    const longestPlaced = codec.group === 'Unicode' ? 1 : 2;
    const hasPlace = ({ bytes }: Code): boolean => !holdsAllUnicode(codec) || bytes.length <= longestPlaced;
    const pages = order === 'unicode' ? pagesByCodePoint(codes) : pagesByLead(codes, hasPlace);
    last = { key, pages, characters: new Set(codes.map(({ text }) => text)).size };
  }
  const { pages, characters } = last;
  const { cells, placed } = pages[Math.min(index, pages.length - 1)];
  return {
    characters,
    pages: pages.map((page) => ({
      title: page.title,
      sample: sampleOf(page),
    })),
    placed,
    cells: Array.from({ length: CELLS }, (_, cell) => {
      const codes = cells.get(cell);
      return codes && listed(codes);
    }),
  };
}
