// Only types come from the comparison: it holds iconv-lite, which a plain conversion must not load.

import { isMainThread } from 'node:worker_threads';
import { UserError } from '../../../shared/1-text/errors';
import { printable } from '../../../shared/1-text/printable';
import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import type { Mismatch } from '../../../shared/6-pipeline/verify/find-mismatch';
import type { FileOutput } from '../1-files/atomic-write';
import { assertUnchanged, type Document } from '../1-files/open-file';
import type { Output } from '../1-files/output';
import { runOnHelper } from '../2-threads/helpers';
import type { Comparison, OutputPart } from './compare-output';
import { convertDocument } from './convert-document';

/** Call before anything is written. */
export function assertVerifiable(output: Output): void {
  if (output === 'discard' || output.seekable) return;
  throw new UserError('usage', `Only a file can be read back and verified, and ${printable(output.name)} is not one.`);
}

async function compareInWorker(comparison: Comparison, context: TaskContext): Promise<Mismatch | undefined> {
  if (isMainThread) return runOnHelper('compareOutput', comparison, context);
  return (await import('./compare-output')).compareOutput(comparison, context);
}

export function failVerification({ name }: FileOutput, mismatch: Mismatch, sources: readonly Document[]): never {
  // A source that changed meanwhile is the likelier cause.
  sources.forEach(assertUnchanged);
  const { offset, found, meant } = mismatch;
  throw new UserError(
    'mismatch',
    `${printable(name)} is left as it was, because the output failed verification: at offset ${offset} it reads back with ${found} where ${meant} was meant.`,
  );
}

/** Throws unless the temporary file reads as its parts were meant to. False for a dry run, which has no file. */
export async function verifyOutput(
  output: Output,
  encoding: string,
  parts: readonly OutputPart[],
  context: TaskContext,
): Promise<boolean> {
  if (output === 'discard') return false;
  const mismatch = await compareInWorker({ output, encoding, parts }, context);
  if (!mismatch) return true;
  const used = parts.flatMap((part): { document: Document }[] =>
    typeof part === 'string' ? [] : 'columns' in part ? part.columns : [part],
  );
  return failVerification(
    output,
    mismatch,
    used.map(({ document }) => document),
  );
}

export async function convertAndVerify(
  document: Document,
  recipe: Recipe,
  output: Output,
  context: TaskContext,
): Promise<ConversionReport> {
  assertVerifiable(output);
  const report = await convertDocument(document, recipe, output, context);
  if (report.refused) return report;
  return { ...report, verified: await verifyOutput(output, recipe.write.encoding, [{ document, recipe }], context) };
}
