import { setImmediate } from 'node:timers/promises';
import { Argument, type Command } from 'commander';
import { chunksOf } from '../../../shared/1-text/byte-source';
import { UserError } from '../../../shared/1-text/errors';
import { hasBom } from '../../../shared/2-codecs/base/bom';
import { plainRecipe, readingOf } from '../../../shared/5-recipe/recipe';
import { TextStream } from '../../../shared/6-pipeline/general/text-stream';
import { Base64Decoder } from '../../../shared/7-analysis/base64/decoder';
import { Base64Encoder, type Base64Style } from '../../../shared/7-analysis/base64/encoder';
import { writeAtomically } from '../../engine/1-files/atomic-write';
import { type Document, sourceOf } from '../../engine/1-files/open-file';
import { type Output, writeOutput } from '../../engine/1-files/output';
import { readAtLeast } from '../../engine/1-files/peek';
import { assertNotSource } from '../../engine/1-files/target';
import { inputName, isStream, openStored, orStandardInput, streamChunks, withInput } from '../input';
import { positiveInteger } from '../options';
import { streamOutput, writeStream } from '../output';
import { isTerminal, print, STDOUT } from '../terminal';
import { watched } from '../watched';

interface Options extends Partial<Base64Style> {
  output?: string;
  force?: boolean;
}

type Chunks = AsyncGenerator<Uint8Array>;
type Transform = (bytes: Uint8Array, final: boolean) => Uint8Array;

const CHUNK_SIZE = 96 * 1024;

const EXAMPLES = `
Examples:
  mojiscope base64 encode photo.jpg --url --no-pad -o photo.txt
  mojiscope base64 decode message.txt | mojiscope inspect`;

async function* documentChunks(document: Document): Chunks {
  for (const chunk of chunksOf(sourceOf(document), CHUNK_SIZE)) {
    yield chunk;
    // Lets Ctrl+C be handled.
    await setImmediate();
  }
}

function decoding(head: Uint8Array): Transform {
  // PowerShell's `>` writes UTF-16.
  const text = new TextStream(
    plainRecipe(readingOf(['utf-16le', 'utf-16be'].find((name) => hasBom(head, name)) ?? 'utf-8')),
  );
  const decoder = new Base64Decoder();
  return (bytes, final) => decoder.push(text.push(bytes, final), final);
}

function encoding({ url = false, pad = true, wrap = 0 }: Options): Transform {
  const encoder = new Base64Encoder({ url, pad, wrap });
  return (bytes, final) => encoder.push(bytes, final);
}

async function run(direction: 'encode' | 'decode', file: string | undefined, options: Options): Promise<void> {
  if (options.output === '') throw new UserError('usage', 'The name of the output is empty.');
  const [path] = orStandardInput(file === undefined ? [] : [file]);
  const stream = streamOutput(options.output);
  const transformAll = (chunks: Chunks, source?: Document): Promise<void> =>
    watched(inputName(path), async (context) => {
      const write = async (output: Output): Promise<void> => {
        const head = await readAtLeast(chunks, 2);
        const transform = direction === 'decode' ? decoding(head) : encoding(options);
        let done = 0;
        let written = 0;
        const pass = (bytes: Uint8Array, final: boolean): void => {
          const transformed = transform(bytes, final);
          writeOutput(output, transformed, written);
          written += transformed.length;
          done += bytes.length;
          context.progress({ done, total: source?.size });
        };
        pass(head, false);
        for await (const chunk of chunks) pass(chunk, false);
        pass(new Uint8Array(0), true);
      };
      if (stream && source) assertNotSource(stream.fd, stream.name, [source]);
      if (stream) return writeStream(stream, write, () => 'utf-8');
      const rules = { sources: source ? [source] : [], overwrite: options.force ?? false };
      return writeAtomically(options.output ?? '', { ...rules, write }, context);
    });
  if (isStream(path)) await transformAll(streamChunks(path));
  else await withInput(path, (document) => transformAll(documentChunks(document), document), openStored);
  if (direction === 'encode' && !options.wrap && stream?.fd === STDOUT && isTerminal(STDOUT)) print('');
}

export default function (command: Command): void {
  command
    .summary('encode a file as Base64, or decode it')
    .description('Encode a file as Base64, or decode it. Decoding takes both alphabets, with or without padding.')
    .addArgument(new Argument('<direction>').choices(['encode', 'decode']))
    .argument('[file]', 'none, or -, means standard input')
    .option('-o, --output <file>', 'write there instead of to standard output')
    .option('--force', 'replace an existing output')
    .option('--url', 'encode with the URL-safe alphabet')
    .option('--no-pad', 'encode without = at the end')
    .option('--wrap <columns>', 'encode in lines of this length; MIME uses 76', positiveInteger)
    .addHelpText('after', EXAMPLES)
    .action(run);
}
