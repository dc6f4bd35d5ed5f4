// A document's converted bytes where they can be read at random, for jobs that cut or rearrange them.
import { tmpdir } from 'node:os';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { getCodec } from '../../../shared/2-codecs/registry';
import { isMixed } from '../../../shared/5-recipe/reading';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { changesText } from '../../../shared/6-pipeline/general/structure';
import type { FileOutput } from '../1-files/atomic-write';
import { explainIoError } from '../1-files/io-errors';
import { closeDocument, type Document } from '../1-files/open-file';
import { openNameless } from '../1-files/spool';
import { convertDocument } from './convert-document';

/** Whether the output is the source's own bytes, but for a BOM and declarations. */
export function copiesBytes({ byteEdits, read, steps, write }: Recipe): boolean {
  const isSame = read.encoding === write.encoding || (read.encoding === 'us-ascii' && write.encoding === 'utf-8');
  const isPlain = !isMixed(read) && !read.recordLength && getCodec(read.encoding).family !== 'stateful';
  // No character needs a variant in the encoding that it was read in.
  const changes = changesText({ ...write, encoding: 'utf-8' });
  return isSame && isPlain && byteEdits.length === 0 && !steps.some((step) => step.enabled) && !changes;
}

/** A temporary file with no name, which the caller must close. */
export function temporaryOutput(): FileOutput {
  const name = `a temporary file in ${tmpdir()}`;
  try {
    return { fd: openNameless(tmpdir()), name, seekable: true };
  } catch (error) {
    throw explainIoError(error, name, 'write');
  }
}

/** The copy is incomplete if the report says `refused`. */
export async function withConvertedCopy<Result>(
  document: Document,
  recipe: Recipe,
  context: TaskContext,
  use: (copy: Document & { fd: number }, report: ConversionReport) => Promise<Result>,
): Promise<Result> {
  const output = temporaryOutput();
  const copy = { name: document.name, fd: output.fd, size: 0 };
  try {
    const report = await convertDocument(document, recipe, output, context);
    return await use({ ...copy, size: report.bytesWritten }, report);
  } finally {
    closeDocument(copy);
  }
}
