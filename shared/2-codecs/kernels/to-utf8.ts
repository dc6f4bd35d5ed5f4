import { isUtf8 } from 'node:buffer';
import { hasInvalid } from '../../1-text/invalid-bytes';
import type { Codec } from '../base/codec';
import { hasKernel, Transcoder } from './transcoder';

const transcoders = new WeakMap<Codec, Transcoder>();

function transcoderFor(source: Codec): Transcoder {
  const transcoder =
    transcoders.get(source) ??
    new Transcoder(source, (character) => {
      const { text } = source.createDecoder({ offset: 0, state: 0 }).decode(character, true);
      return hasInvalid(text) ? undefined : { bytes: Buffer.from(text) };
    });
  transcoders.set(source, transcoder);
  return transcoder;
}

/**
 * A block that opens with a whole character as valid UTF-8, any BOM included. The result is valid until the next
 * call. Undefined if the encoding has no kernel, or the block holds anything malformed, cut short or unusual.
 */
export function toUtf8(source: Codec, block: Uint8Array): Uint8Array | undefined {
  if (source.family === 'utf-8') return isUtf8(block) ? block : undefined;
  return hasKernel(source) ? transcoderFor(source).run(block) : undefined;
}
