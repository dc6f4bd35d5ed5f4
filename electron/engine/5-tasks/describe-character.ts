import { encodeAll } from '../../../shared/2-codecs/base/whole';
import { getCodec } from '../../../shared/2-codecs/registry';
import { characterName } from '../../../shared/7-analysis/characters/names';
import type { CharacterFacts } from '../../../shared/9-protocol/inspect';
import type { TaskParams } from '../2-threads/task';

export default function describeCharacter({ codePoint, encodings }: TaskParams<'describeCharacter'>): CharacterFacts {
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return {
    codePoint,
    name: characterName(codePoint),
    encodings: encodings.map((encoding) => {
      const codec = getCodec(encoding);
      const bytes = codec.decodeOnly || isSurrogate ? undefined : encodeAll(codec, String.fromCodePoint(codePoint));
      return { encoding, bytes: bytes && [...bytes] };
    }),
  };
}
