// A Windows console shows bytes in its own code page, in which a right conversion looks garbled. It gets the text.
import { closeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { chunksOf } from '../../shared/1-text/byte-source';
import { showInvalid } from '../../shared/1-text/invalid-bytes';
import { getCodec } from '../../shared/2-codecs/registry';
import type { FileOutput } from '../engine/1-files/atomic-write';
import { writtenTo } from '../engine/1-files/output';
import { openNameless } from '../engine/1-files/spool';
import { STDOUT, writeText } from './terminal';

const CHUNK_SIZE = 256 * 1024;

/** Threads write bytes to a descriptor, so those wait in a file. `encodingOf` says what they are. */
export async function showAsText<Result>(
  write: (output: FileOutput) => Promise<Result>,
  encodingOf: (result: Result) => string,
): Promise<Result> {
  const output = { fd: openNameless(tmpdir()), name: 'standard output', seekable: false };
  try {
    const result = await write(output);
    const decoder = getCodec(encodingOf(result)).createDecoder({ offset: 0, state: 0 });
    const show = (bytes: Uint8Array, final: boolean): void =>
      writeText(STDOUT, showInvalid(decoder.decode(bytes, final).text).replace(/^\ufeff/, ''));
    for (const chunk of chunksOf(writtenTo(output), CHUNK_SIZE)) show(chunk, false);
    show(new Uint8Array(0), true);
    return result;
  } finally {
    closeSync(output.fd);
  }
}
