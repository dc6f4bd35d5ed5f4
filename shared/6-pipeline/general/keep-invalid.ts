// Writing invalid bytes back as they were, which has a meaning only in the encoding that they are invalid in.

import { INVALID_SEQUENCES, markedBytes } from '../../1-text/invalid-bytes';
import { findEncoding } from '../../2-codecs/base/catalogue';
import type { Codec, Decoder, EncodeHooks, Encoder } from '../../2-codecs/base/codec';
import { kindOf } from '../../4-steps/kinds';
import { encodingsOf } from '../../5-recipe/reading';
import type { Recipe, Writing } from '../../5-recipe/recipe';

/** With shift sequences, what a byte means depends on bytes that the encoder writes anew. */
export function canKeepInvalid({ read, steps, write }: Recipe): boolean {
  const rereadings = steps.flatMap((step) => (step.enabled && kindOf(step).rereadsAs?.(step)) || []);
  const target = findEncoding(write.encoding);
  return (
    target?.family !== 'stateful' &&
    [...encodingsOf(read), ...rereadings].every((name) => findEncoding(name) === target)
  );
}

/** What becomes of invalid bytes. Where they cannot be kept, they are refused. */
export function invalidPolicy(recipe: Recipe): Writing['onInvalid'] {
  const { onInvalid } = recipe.write;
  return onInvalid === 'keep' && !canKeepInvalid(recipe) ? 'fail' : onInvalid;
}

function shifted(hooks: EncodeHooks, by: number): EncodeHooks {
  return {
    unmappable: (index, codePoint) => hooks.unmappable(index + by, codePoint),
    variant: (index, codePoint, readsBackAs) => hooks.variant(index + by, codePoint, readsBackAs),
  };
}

/** Takes text with markers. A fix can put a kept byte beside others with which it reads as a character: `onJoined`. */
export class KeepingEncoder implements Encoder {
  private readonly encoder: Encoder;
  private readonly reader: Decoder;
  /** Bytes that were kept, and have not yet read back as invalid. */
  private unconfirmed = 0;

  constructor(
    codec: Codec,
    private readonly onJoined: () => void,
  ) {
    this.encoder = codec.createEncoder();
    this.reader = codec.createDecoder({ offset: 0, state: 0 });
  }

  encode(text: string, final: boolean, hooks: EncodeHooks): Uint8Array {
    const parts: Uint8Array[] = [];
    let done = 0;
    for (const { 0: markers, index } of text.matchAll(INVALID_SEQUENCES)) {
      const before = this.encoder.encode(text.slice(done, index), false, shifted(hooks, done));
      parts.push(Uint8Array.from(before), Uint8Array.from(markedBytes(markers)));
      this.unconfirmed += markers.length;
      done = index + markers.length;
    }
    const bytes = Buffer.concat([...parts, this.encoder.encode(text.slice(done), final, shifted(hooks, done))]);
    for (const [markers] of this.reader.decode(bytes, final).text.matchAll(INVALID_SEQUENCES))
      this.unconfirmed -= markers.length;
    if (final && this.unconfirmed !== 0) this.onJoined();
    return bytes;
  }
}
