// Fills a kernel's table by asking the general path about one character at a time, so the two cannot disagree.

import { CHARACTER_TYPES, characterTypeTable } from '../../1-text/character-types';
import { hasInvalid } from '../../1-text/invalid-bytes';
import type { Codec, EncodeHooks } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import type { Translation } from '../../2-codecs/kernels/transcoder';
import { getCodec } from '../../2-codecs/registry';
import { codeBook } from '../../2-codecs/tables';
import { SYNTAX_START, type SyntaxState } from '../../3-syntax/syntax';
import type { Recipe } from '../../5-recipe/recipe';
import { Conversion } from '../general/conversion';
import type { ConversionReport } from '../general/report';
import { nextSupersetOnly } from '../general/superset-only';
import { opensCluster } from './cuts';
import { tidiedCharacters, tidiedTypes } from './step-reach';

/** Past the start, where U+FEFF would be a signature. */
const MID_FILE = { offset: 4, state: 0 };

/** The note is the report for one occurrence. */
export type CharacterTranslator = (character: Uint8Array) => Translation<ConversionReport> | undefined;

function encodePlainly(target: Codec, text: string): Uint8Array | undefined {
  let plain = true;
  const notPlain = (): string => {
    plain = false;
    return '';
  };
  const hooks: EncodeHooks = { unmappable: notPlain, variant: notPlain };
  const bytes = target.createEncoder().encode(text, true, hooks);
  return plain ? bytes : undefined;
}

/** For a recipe whose steps are all tidy steps. Characters that depend on their neighbours get no translation. */
export function characterTranslator(
  recipe: Recipe,
  onPlaceDependent?: (character: Uint8Array, note: ConversionReport) => void,
): CharacterTranslator {
  const { normalize } = recipe.write;
  const source = getCodec(recipe.read.encoding);
  const target = getCodec(recipe.write.encoding);
  const tidied = tidiedCharacters(recipe);
  const book = target.family === 'single-byte' || target.family === 'multi-byte' ? codeBook(target.name) : undefined;
  const joinsPrevious = (character: string): boolean =>
    !opensCluster(character) && (normalize !== 'none' || book?.endsPair(character.charCodeAt(0)) === true);

  return (character) => {
    const text = decodeAll(source, character);
    if (Array.from(text).some(joinsPrevious)) return undefined;
    const untouched =
      !hasInvalid(text) && !tidied.test(text) && (normalize === 'none' || text.normalize(normalize) === text);
    const noted = recipe.write.narrow && nextSupersetOnly(target.name, text) >= 0;
    const plain = untouched && !noted ? encodePlainly(target, text) : undefined;
    if (plain) return { bytes: plain };
    let dependsOnPlace = false;
    const stateAtStart = (): SyntaxState => {
      dependsOnPlace = true;
      return SYNTAX_START;
    };
    const conversion = new Conversion(recipe, { from: MID_FILE, continued: true, stateAtStart });
    const bytes = conversion.push(character, true);
    if (dependsOnPlace) onPlaceDependent?.(character, conversion.report);
    return dependsOnPlace ? undefined : { bytes, note: conversion.report };
  };
}

/** If the recipe copies valid UTF-8 but for what it tidies: the first bytes of those characters. */
export function changingLeads(recipe: Recipe): number[] | undefined {
  const { read, write } = recipe;
  const isCopy = [read, write].every(({ encoding }) => getCodec(encoding).family === 'utf-8');
  if (!isCopy || write.normalize !== 'none') return undefined;
  const types = tidiedTypes(recipe).map((type) => CHARACTER_TYPES.indexOf(type) + 1);
  const leads = new Set<number>();
  if (types.length > 0) {
    characterTypeTable().forEach((type, unit) => {
      if (types.includes(type)) leads.add(Buffer.from(String.fromCharCode(unit))[0]);
    });
  }
  return [...leads];
}
