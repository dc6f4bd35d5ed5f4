import type { ByteRange } from '../../shared/1-text/byte-source';
import { editedRanges } from '../../shared/5-recipe/byte-edits';
import { type Recipe, textKey } from '../../shared/5-recipe/recipe';
import { FINDING_TYPES, type FindingType } from '../../shared/7-analysis/findings/finding';
import type { Mark } from '../../shared/7-analysis/findings/marks';
import type { View } from '../../shared/9-protocol/inspect';
import { characterAt } from './characters';
import { markBytes, typeOfCharacter } from './marks';

/** A view with the mark of each of its bytes. */
export interface Page {
  view: View;
  /** The text key of the recipe that it shows. */
  key: string;
  marks: (Mark | undefined)[];
  /** So many of its characters are controls, as in a binary file, that naming each would bury the rest. */
  crowded: boolean;
}

const MOST_CONTROLS = 64;
const MOST_CONTROL_SHARE = 0.1;

function isCrowded(text: string): boolean {
  const controls = text.length - text.replace(/[\0-\x08\x0e-\x1f]+/g, '').length;
  return controls > MOST_CONTROLS && controls > MOST_CONTROL_SHARE * text.length;
}

export function pageOf(view: View, recipe: Recipe): Page {
  const crowded = isCrowded(view.text.text);
  return { view, key: textKey(recipe), marks: markBytes(view, editedRanges(recipe.byteEdits), crowded), crowded };
}

export function overlapping(ranges: readonly ByteRange[], { start, end }: ByteRange): ByteRange[] {
  return ranges.filter((range) => range.end > start && range.start < end);
}

/** The gravest finding that a byte is part of. */
export function findingTypeAt(view: View, offset: number): FindingType | undefined {
  const listed = view.findings.filter(
    (finding) => offset >= finding.offset && offset < finding.offset + finding.length,
  );
  const gravest = listed.find(({ type }) => FINDING_TYPES[type].severity === 'damage') ?? listed.at(0);
  const codePoint = characterAt(view.text, offset)?.text.codePointAt(0);
  return gravest?.type ?? (codePoint === undefined ? undefined : typeOfCharacter(codePoint, view));
}
