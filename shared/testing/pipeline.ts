import { memorySource } from '../1-text/byte-source';
import { plainRecipe, readingOf, writingOf } from '../5-recipe/recipe';
import { Conversion } from '../6-pipeline/general/conversion';
import { readText } from '../6-pipeline/general/read-text';

export const bytesOf = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))));

export function recipeOf({ from = 'utf-8', to = 'utf-8', read = {}, format, steps = [], ...write } = {}) {
  return {
    ...plainRecipe({ ...readingOf(from), ...read }, { ...writingOf(to), ...write }),
    ...(format && { format }),
    steps: steps.map((step) => ({ enabled: true, ...step })),
  };
}

/** Runs the general path over bytes in chunks of one size. */
export function convertInChunks(bytes, recipe, chunkSize = bytes.length + 1) {
  const conversion = new Conversion(recipe);
  const parts = [];
  for (let at = 0; at < bytes.length; at += chunkSize) {
    parts.push(Buffer.from(conversion.push(bytes.subarray(at, at + chunkSize), false)));
  }
  parts.push(conversion.push(new Uint8Array(0), true));
  return { output: Buffer.concat(parts), report: conversion.report };
}

export const textOf = (input, recipe, range, options) => readText(memorySource(bytesOf(input)), recipe, range, options);
