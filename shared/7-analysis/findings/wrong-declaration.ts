import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { startOf } from '../../1-text/edits/apply-edits';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { rangeOfEdit } from '../../1-text/edits/edit-stream';
import type { MappedText } from '../../1-text/mapped-text';
import { printable } from '../../1-text/printable';
import { hasBom, LONGEST_BOM } from '../../2-codecs/base/bom';
import { getCodec } from '../../2-codecs/registry';
import {
  commonLabel,
  DECLARATION_REACH,
  findDeclaration,
  findLateDeclaration,
  lateRules,
  staleInHead,
  xmlEncodingEdit,
} from '../../3-syntax/declarations';
import { isWrapped, type MailPart, MailWalker } from '../../3-syntax/mail-parts';
import { isMixed } from '../../5-recipe/reading';
import { plainRecipe, type Reading, type Recipe, readingOf } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import { firstNonAscii, sampleAround, sampleRanges } from '../../6-pipeline/general/samples';
import { findingOf, type SoleFinding } from './finding';

/** The most bytes that one character takes in any encoding. */
const WIDEST_CHARACTER = 4;
/** How many bytes are read where a declaration may come late. */
const LATE_REACH = 1024 * 1024;

interface Wrong {
  /** As in “XML declaration says UTF-8”. */
  says: string;
  range: ByteRange;
  /** What is to stand in that range. */
  text: string;
}

function differsIn(
  source: ByteSource,
  { encoding, mixedWith, regions }: Reading,
  declared: string,
  range: ByteRange,
): boolean {
  const textOf = (reading: Reading): string => readText(source, plainRecipe(reading), range).text;
  return textOf({ encoding, mixedWith, regions }) !== textOf(readingOf(declared));
}

/** A name is wrong only if following it gives other text: ASCII agrees with nearly any name. */
function readsDifferently(source: ByteSource, read: Reading, declared: string, checkCancelled: () => void): boolean {
  if (sampleRanges(source).some((range) => differsIn(source, read, declared, range))) return true;
  const evidence = firstNonAscii(source, { start: 0, end: source.size }, checkCancelled);
  return evidence !== undefined && differsIn(source, read, declared, sampleAround(evidence));
}

const wrongAt = (mapped: MappedText, edit: TextEdit, says: string): Wrong => ({
  says,
  range: rangeOfEdit(edit, mapped),
  text: edit.text,
});

/** Each part's `charset` speaks for that part alone. A file that is read in several sets has no one name to offer. */
function wrongInMail(source: ByteSource, recipe: Recipe): Wrong | undefined {
  if (isMixed(recipe.read)) return undefined;
  const actual = getCodec(recipe.read.encoding);
  const mapped = readText(source, recipe, { start: 0, end: Math.min(source.size, LATE_REACH) });
  let part: MailPart | undefined;
  let wrong: Wrong | undefined;
  const walker = new MailWalker({
    header(_text, _from, _to, found) {
      part = found;
    },
    body(text, from, limit) {
      const { charset, encoding } = part ?? {};
      if (wrong || !part || !charset || !encoding || encoding === actual.name || isWrapped(part)) return limit;
      const body = { start: startOf(mapped, from), end: startOf(mapped, limit) };
      if (/[^\0-\x7f]/.test(text.slice(from, limit)) && differsIn(source, recipe.read, encoding, body)) {
        const edit = { ...charset, text: commonLabel(actual, charset.text) };
        wrong = wrongAt(mapped, edit, `MIME Content-Type header says ${printable(charset.text)}`);
      }
      return limit;
    },
  });
  walker.walk(mapped.text, 0, true);
  return wrong;
}

function wrongInFile(source: ByteSource, recipe: Recipe, checkCancelled: () => void): Wrong | undefined {
  const { read, format } = recipe;
  const actual = getCodec(read.encoding);
  let mapped = readText(source, recipe, { start: 0, end: WIDEST_CHARACTER * DECLARATION_REACH });
  const head = mapped.text.slice(0, DECLARATION_REACH);
  const isMarked = hasBom(readRange(source, 0, LONGEST_BOM), actual.name);
  const missing = xmlEncodingEdit(head, actual, isMarked, format?.name === 'xml');
  if (missing) {
    const says = 'XML declares no encoding, which means UTF-8';
    return readsDifferently(source, read, 'utf-8', checkCancelled) ? wrongAt(mapped, missing, says) : undefined;
  }
  const first = findDeclaration(head);
  let stale = first?.encoding && first.encoding !== actual.name ? staleInHead(head, actual)[0] : undefined;
  if (!first && source.size > DECLARATION_REACH && lateRules(head).length > 0) {
    mapped = readText(source, recipe, { start: 0, end: Math.min(source.size, LATE_REACH) });
    stale = findLateDeclaration(mapped.text, actual);
  }
  if (!stale?.encoding || !stale.text || !readsDifferently(source, read, stale.encoding, checkCancelled))
    return undefined;
  return wrongAt(mapped, { ...stale, text: stale.text }, `${stale.syntax} says ${printable(stale.label)}`);
}

export function wrongDeclarationFinding(
  source: ByteSource,
  recipe: Recipe,
  checkCancelled: () => void,
): SoleFinding | undefined {
  const wrong =
    recipe.format?.name === 'mail' ? wrongInMail(source, recipe) : wrongInFile(source, recipe, checkCancelled);
  if (!wrong) return undefined;
  const { says, range, text } = wrong;
  const { title } = getCodec(recipe.read.encoding);
  return {
    finding: findingOf('declaration', range, `The ${says}, but the file reads as ${title}.`),
    fix: { label: `Declare ${title}`, step: { kind: 'edit', enabled: true, range, text } },
  };
}
