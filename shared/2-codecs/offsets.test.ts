import { expect, it } from 'vitest';
import { CONTEXT_BYTES } from '../6-pipeline/general/read-text';
import { recipeOf, textOf } from '../testing/pipeline';
import { ENCODINGS } from './base/catalogue';
import { decodeAll, encodeAll } from './base/whole';
import { getCodec } from './registry';

const CHARACTERS = [...'Hkkjr 1é€жάשกệ日本語ｱ한中😀'];

it('shows the middle of one long line in every encoding as a reader from the start finds it', () => {
  for (const { name, decodeOnly } of ENCODINGS) {
    const codec = getCodec(name);
    const writer = decodeOnly ? getCodec('us-ascii') : codec;
    const piece = encodeAll(writer, CHARACTERS.filter((character) => encodeAll(writer, character)).join(''));
    const start = piece.length * Math.ceil((CONTEXT_BYTES + 1000) / piece.length);
    const bytes = Buffer.alloc(start + 2 * piece.length, piece);
    const { text } = textOf(bytes, recipeOf({ from: name }), { start, end: bytes.length });
    const whole = decodeAll(codec, bytes);
    expect([name, text.length > 4, text]).toEqual([name, true, whole.slice(-text.length)]);
  }
});
