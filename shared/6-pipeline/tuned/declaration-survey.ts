// Only the general path that starts a file sees to its declarations. A search of the bytes says how far it must go.
import { getCodec } from '../../2-codecs/registry';
import type { Recipe } from '../../5-recipe/recipe';
import { clausesIn, LONGEST_CLAUSE } from '../general/declarations/in-dump';
import { followsPhp, PHP_REACH } from '../general/declarations/php-lengths';
import { PHP_OPENING } from '../general/declarations/php-string';
import type { LeftoverKind } from '../general/report';
import type { Rereadable } from './syntax-trail';

export interface DeclarationSurvey {
  /** After this offset there is no declaration to change. */
  until: number;
  /** Nor, after these, anything of each kind to warn of. */
  lastLeftovers?: Map<LeftoverKind, number>;
  /** The file has PHP's serialized strings. Undefined if it cannot be searched. */
  holdsPhp?: boolean;
}

const CHUNK = 64 * 1024;
/** In bytes, for the widest encoding that is searched. */
const OVERLAP = 2 * LONGEST_CLAUSE;
const PHP = new RegExp(PHP_OPENING, 'y');

/** Colons are found much faster than a pattern is. */
function holdsPhpString(text: string): boolean {
  for (let at = text.indexOf(':', 1); at > 0; at = text.indexOf(':', at + 1)) {
    PHP.lastIndex = at - 1;
    if (text[at - 1] === 's' && PHP.test(text)) return true;
  }
  return false;
}

export function surveyDeclarations(recipe: Recipe, input?: Rereadable): DeclarationSurvey {
  const { format, read, write } = recipe;
  const isSql = format?.name === 'sql';
  const isDump = isSql && write.updateDeclaration && write.everyDeclaration;
  const seeksPhp = followsPhp(recipe);
  if (!isDump && !seeksPhp) return { until: 0, holdsPhp: false };
  const { asciiCompatible, family } = getCodec(read.encoding);
  if (!input || !(asciiCompatible || family === 'utf-16'))
    return { until: isSql ? Number.POSITIVE_INFINITY : PHP_REACH + OVERLAP };
  const { source, check } = input;
  const width = asciiCompatible ? 1 : 2;
  const buffer = Buffer.allocUnsafe(Math.min(source.size, CHUNK + OVERLAP));
  const survey: Required<DeclarationSurvey> = { until: 0, lastLeftovers: new Map(), holdsPhp: false };
  for (let offset = 0; offset < Math.min(source.size, isSql ? Number.POSITIVE_INFINITY : PHP_REACH); offset += CHUNK) {
    check?.();
    const bytes = buffer.subarray(0, source.readInto(buffer, offset));
    // Big-endian ASCII reads as little-endian from its second byte.
    const text = bytes.toString(asciiCompatible ? 'latin1' : 'utf16le', read.encoding === 'utf-16be' ? 1 : 0);
    survey.holdsPhp ||= seeksPhp && holdsPhpString(text);
    for (const { at, edits, leftover } of isDump ? clausesIn(text, CHUNK / width, recipe) : []) {
      const end = offset + width * at + OVERLAP;
      if (edits.length > 0) survey.until = end;
      if (leftover) survey.lastLeftovers.set(leftover.kind, end);
    }
  }
  return survey;
}
