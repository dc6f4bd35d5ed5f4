// A conversion's report in plain words, the same in the window and on the command line.

import { codePointLabel, counted } from '../../1-text/notation';
import { printable } from '../../1-text/printable';
import { encodingTitle, findEncoding } from '../../2-codecs/base/catalogue';
import { describeStep } from '../../4-steps/describe-step';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe, Writing } from '../../5-recipe/recipe';
import { describeRespelling, placeOfFirst, structureRefusals } from './describe-structure';
import { describeGuess, guessesMade } from './guesses-made';
import { invalidPolicy } from './keep-invalid';
import type { CharacterTally, ConversionReport, Tally } from './report';

const INVALID_FATES: Record<Writing['onInvalid'], string> = {
  fail: '',
  replace: 'Replaced',
  escape: 'Escaped',
  drop: 'Dropped',
  keep: 'Kept',
};

function where({ count, ...first }: Tally): string {
  return `${count > 1 ? `${counted(count, 'time')}, first` : 'once,'} ${placeOfFirst(first)}`;
}

function character({ codePoint }: CharacterTally): string {
  return `${codePointLabel(codePoint)} “${printable(String.fromCodePoint(codePoint))}”`;
}

function invalidSequences({ count, ...first }: Tally, { read, steps }: Recipe): string {
  const rereadings = steps.flatMap((step) => (step.enabled && kindOf(step).rereadsAs?.(step)) || []);
  const readAs = [...new Set([read.encoding, ...rereadings])].map(encodingTitle).join(' or ');
  const what = `${counted(count, 'byte sequence')} that ${count === 1 ? 'is' : 'are'} invalid in ${readAs}`;
  return `${what}, ${count > 1 ? 'the first ' : ''}${placeOfFirst(first)}`;
}

function invalidRefusal({ invalid, unmappable, refused, structure }: ConversionReport, recipe: Recipe): string[] {
  if (!invalid) return [];
  const found = `Found ${invalidSequences(invalid, recipe)}.`;
  if (recipe.write.onInvalid !== 'keep') return recipe.write.onInvalid === 'fail' ? [found] : [];
  if (invalidPolicy(recipe) === 'fail')
    return [`${found} Such bytes can be kept only if the encoding stays the same and has no shift sequences.`];
  const isJoined = refused && !structure?.unwritable && unmappable.every(({ writtenAs }) => writtenAs !== undefined);
  return isJoined ? [`${found} Beside the changed text, a kept byte would read as part of another character.`] : [];
}

/** Why the conversion was refused, one sentence for each loss. Empty if it was not. */
export function describeRefusal(report: ConversionReport, recipe: Recipe): string[] {
  const target = encodingTitle(recipe.write.encoding);
  return [
    ...invalidRefusal(report, recipe),
    ...report.unmappable
      .filter(({ writtenAs }) => writtenAs === undefined)
      .map((tally) => `${target} has no ${character(tally)}: ${where(tally)}.`),
    ...structureRefusals(report, recipe),
  ];
}

function describeSubstitution(tally: CharacterTally): string[] {
  if (tally.writtenAs === undefined) return [];
  const what =
    tally.writtenAs === ''
      ? `Dropped ${character(tally)}`
      : `Wrote ${character(tally)} as “${printable(tally.writtenAs)}”`;
  return [`${what}: ${where(tally)}.`];
}

/** Every way in which the output's text differs from the source's, one sentence each. Empty if it is the same text. */
export function describeChanges(report: ConversionReport, recipe: Recipe): string[] {
  const { invalid, declaration, lineEndingsChanged, normalized } = report;
  const { byteEdits, read, steps, write } = recipe;
  return [
    byteEdits.length > 0 && `Applied ${counted(byteEdits.length, 'byte edit')}.`,
    findEncoding(read.encoding)?.undoesDamage && `Undid the damage of ${encodingTitle(read.encoding)}.`,
    read.recordLength !== undefined &&
      report.bytesRead >= read.recordLength &&
      `Ended a line after every ${counted(read.recordLength, 'byte')}.`,
    ...report.stepChanges.map(
      (count, step) => count > 0 && `${describeStep(steps[step])}: ${counted(count, 'place')}.`,
    ),
    declaration &&
      (declaration.from === ''
        ? `Declared the encoding “${declaration.to}”, which XML needs.`
        : `Changed the declared encoding from “${printable(declaration.from)}” to “${declaration.to}”.`),
    report.recounted && `Recounted the length of a PHP serialized string: ${where(report.recounted)}.`,
    lineEndingsChanged > 0 && `Changed ${counted(lineEndingsChanged, 'line ending')} to ${write.eol.toUpperCase()}.`,
    normalized > 0 && `Normalised ${counted(normalized, 'character')} to ${write.normalize}.`,
    invalid &&
      invalidPolicy(recipe) !== 'fail' &&
      `${INVALID_FATES[write.onInvalid]} ${invalidSequences(invalid, recipe)}.`,
    ...report.unmappable.flatMap(describeSubstitution),
    ...report.variants.flatMap(describeSubstitution),
    ...(guessesMade(report, recipe) ?? []).map(describeGuess),
    ...describeRespelling(report, recipe),
  ].filter((sentence) => typeof sentence === 'string');
}
