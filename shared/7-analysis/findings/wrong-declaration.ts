import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { rangeOfEdit } from '../../1-text/edits/edit-stream';
import { printable } from '../../1-text/printable';
import { hasBom, LONGEST_BOM } from '../../2-codecs/base/bom';
import { getCodec } from '../../2-codecs/registry';
import { DECLARATION_REACH, findDeclaration, staleInHead, xmlEncodingEdit } from '../../3-syntax/declarations';
import { plainRecipe, type Reading, type Recipe, readingOf } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { firstNonAscii, sampleAround, sampleRanges } from '../../6-pipeline/general/samples';
import { findingOf, type SoleFinding } from './finding';

/** The most bytes that one character takes in any encoding. */
const WIDEST_CHARACTER = 4;

/** A name is wrong only if following it gives other text: ASCII agrees with nearly any name. */
function readsDifferently(source: ByteSource, read: Reading, declared: string, checkCancelled: () => void): boolean {
  const { encoding, mixedWith, regions } = read;
  const textOf = (reading: Reading, range: ByteRange): string => readText(source, plainRecipe(reading), range).text;
  const differs = (range: ByteRange): boolean =>
    textOf({ encoding, mixedWith, regions }, range) !== textOf(readingOf(declared), range);
  if (sampleRanges(source).some(differs)) return true;
  const evidence = firstNonAscii(source, { start: 0, end: source.size }, checkCancelled);
  return evidence !== undefined && differs(sampleAround(evidence));
}

export function wrongDeclarationFinding(
  source: ByteSource,
  recipe: Recipe,
  checkCancelled: () => void,
): SoleFinding | undefined {
  const mapped = readText(source, recipe, { start: 0, end: WIDEST_CHARACTER * DECLARATION_REACH });
  const head = mapped.text.slice(0, DECLARATION_REACH);
  const declaration = findDeclaration(head);
  const actual = getCodec(recipe.read.encoding);
  const stale =
    declaration?.encoding && declaration.encoding !== actual.name ? staleInHead(head, actual)[0] : undefined;
  const isMarked = hasBom(readRange(source, 0, LONGEST_BOM), actual.name);
  const missing = xmlEncodingEdit(head, actual, isMarked, recipe.format?.name === 'xml');
  const edit = missing ?? (stale?.text === undefined ? undefined : { ...stale, text: stale.text });
  const declared = missing ? 'utf-8' : stale?.encoding;
  if (!edit || !declared || !readsDifferently(source, recipe.read, declared, checkCancelled)) return undefined;
  const range = rangeOfEdit(edit, mapped);
  const says =
    missing || !stale
      ? 'XML declares no encoding, which means UTF-8'
      : `${stale.syntax} says ${printable(stale.label)}`;
  const message = `The ${says}, but the file reads as ${actual.title}.`;
  return {
    finding: findingOf('declaration', range, message),
    fix: { label: `Declare ${actual.title}`, step: { kind: 'edit', enabled: true, range, text: edit.text } },
  };
}
