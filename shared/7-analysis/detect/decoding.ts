import { INVALID_SEQUENCES } from '../../1-text/invalid-bytes';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';

/** How many malformed sequences a decoded text holds. */
export function countInvalid(text: string): number {
  return text.match(INVALID_SEQUENCES)?.length ?? 0;
}

/** If the bytes are `cut` from more, a last character that is not whole is left out. */
export function decodeStart(encoding: string, bytes: Uint8Array, cut: boolean): string {
  const codec = getCodec(encoding);
  return cut ? codec.createDecoder({ offset: 0, state: 0 }).decode(bytes, false).text : decodeAll(codec, bytes);
}
