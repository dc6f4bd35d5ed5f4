// What keeping a file's structure took, in plain words.

import { codePointLabel, counted } from '../../1-text/notation';
import { describeCell } from '../../3-syntax/cell-place';
import { FORMAT_TITLES, type Format } from '../../3-syntax/format';
import type { Recipe } from '../../5-recipe/recipe';
import { leftoverWarnings } from './declarations/describe-leftovers';
import type { Flaw } from './flaws';
import type { ConversionReport, Tally } from './report';

const AS_PLAIN_TEXT = 'With the format set to “text”, it is changed regardless.';

function nameOf({ name }: Format): string {
  return name === 'csv' || name === 'mail' ? FORMAT_TITLES[name].toLowerCase() : FORMAT_TITLES[name];
}

export function placeOfFirst({ firstOffset, cell }: Omit<Tally, 'count'>): string {
  return `at offset ${firstOffset}${cell ? ` (${describeCell(cell)})` : ''}`;
}

function first(tally: Tally): string {
  return `${tally.count > 1 ? 'the first ' : ''}${placeOfFirst(tally)}`;
}

export function describeFlaw({ offset, unclosed }: Flaw, format: Format): string {
  const what = `The ${nameOf(format)} is malformed at offset ${offset}`;
  if (unclosed) return `${what}: ${unclosed} opens there and is never closed.`;
  return format.name === 'csv' ? `${what}: text follows the quote that closes a cell.` : `${what}.`;
}

export function describeRespelling({ structure }: ConversionReport, { format }: Recipe): string[] {
  if (!structure || !format) return [];
  const { respelled, kept } = structure;
  const inside = format.name === 'csv' ? 'quoted cells' : 'strings';
  return [
    respelled &&
      `Quoted or escaped ${counted(respelled.count, 'change')} as the ${nameOf(format)} needs, ${first(respelled)}.`,
    kept && `Left ${counted(kept.count, 'line ending')} inside ${inside}, ${first(kept)}.`,
  ].filter((sentence) => sentence !== undefined);
}

/** What may keep the output from loading as it should. */
export function structureWarnings(report: ConversionReport, recipe: Recipe): string[] {
  return [...syntaxWarnings(report, recipe), ...leftoverWarnings(report, recipe)];
}

function syntaxWarnings({ structure }: ConversionReport, { format }: Recipe): string[] {
  if (!structure || !format) return [];
  const { flaw, withheld, restsOnFlaw, inInnerJson } = structure;
  const left =
    withheld &&
    `Left out ${counted(withheld.count, 'change')} that could break the ${nameOf(format)}, ${first(withheld)}.`;
  const inner =
    inInnerJson &&
    `Some values hold JSON, which the stand-in for ${codePointLabel(inInnerJson)} breaks: it is spelled for the ${nameOf(format)} alone. Choose another substitute for that character.`;
  return [flaw && !restsOnFlaw && describeFlaw(flaw, format), left && `${left} ${AS_PLAIN_TEXT}`, inner].filter(
    (sentence) => typeof sentence === 'string',
  );
}

export function structureRefusals({ structure }: ConversionReport, { format }: Recipe): string[] {
  if (!structure || !format) return [];
  const { flaw, unwritable, restsOnFlaw } = structure;
  return [
    unwritable && `${counted(unwritable.count, 'stand-in')} could break the ${nameOf(format)}, ${first(unwritable)}.`,
    flaw && restsOnFlaw && `${describeFlaw(flaw, format)} It is not certain how the changes after it must be spelled.`,
  ].flatMap((sentence) => (sentence ? `${sentence} ${AS_PLAIN_TEXT}` : []));
}
