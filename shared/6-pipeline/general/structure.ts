// Whether a recipe needs a lexer at all, and the account of what the lexer changed.
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import type { Format } from '../../3-syntax/format';
import type { Structure } from '../../3-syntax/structure';
import { SYNTAX_START, type SyntaxState } from '../../3-syntax/syntax';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe, Step, Writing } from '../../5-recipe/recipe';
import { type ConversionReport, noteEncounter } from './report';

/** Japanese sets write it with the byte of a backslash. */
const YEN = '¥';

function writesVariantsOfAscii(encoding: string): boolean {
  const codec = getCodec(encoding);
  if (codec.family !== 'multi-byte' && codec.family !== 'stateful') return false;
  const bytes = encodeAll(codec, YEN);
  return bytes !== undefined && decodeAll(codec, bytes) === '\\';
}

/** Whether the writer may put other text in place of a character. */
export function writesStandIns({ onUnmappable, substitutes, encoding }: Writing): boolean {
  return onUnmappable !== 'fail' || Object.keys(substitutes).length > 0 || writesVariantsOfAscii(encoding);
}

export function changesText(write: Writing): boolean {
  const changesInvalid = write.onInvalid !== 'fail' && write.onInvalid !== 'keep';
  return write.eol !== 'keep' || write.normalize !== 'none' || changesInvalid || writesStandIns(write);
}

export function isLiteral(step: Step, format: Format): boolean {
  return kindOf(step).spelling?.(step, format) === 'literal' && !step.inColumns;
}

/** The format, if the recipe makes a change that must keep to it. A plain conversion makes none. */
export function formatAtStake({ format, steps, write }: Recipe): Format | undefined {
  if (!format) return undefined;
  return steps.some((step) => step.enabled && !isLiteral(step, format)) || changesText(write) ? format : undefined;
}

/** Whether the user's own text, which may open or close anything, comes before a change that needs the lexer. */
export function lexesEditedText(recipe: Recipe): boolean {
  const { format, steps } = recipe;
  const first = format ? steps.findIndex((step) => step.enabled && isLiteral(step, format)) : -1;
  return first >= 0 && formatAtStake({ ...recipe, steps: steps.slice(first) }) !== undefined;
}

/** `stateAtStart` is called at most once. */
export function structureOf(
  format: Format | undefined,
  stateAtStart: () => SyntaxState = () => SYNTAX_START,
  report?: ConversionReport,
): Structure | undefined {
  let state: SyntaxState | undefined;
  return (
    format && {
      format,
      stateAtStart: () => (state ??= stateAtStart()),
      onEncounter: report && ((encounter, offset) => noteEncounter(report, encounter, offset)),
    }
  );
}
