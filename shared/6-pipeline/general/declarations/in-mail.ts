import type { EditFinder } from '../../../1-text/edits/edit-finder';
import type { Codec } from '../../../2-codecs/base/codec';
import { getCodec } from '../../../2-codecs/registry';
import { commonLabel } from '../../../3-syntax/declarations';
import { isWrapped, type MailPart, MailWalker } from '../../../3-syntax/mail-parts';
import { encodingsOf } from '../../../5-recipe/reading';
import type { Reading } from '../../../5-recipe/recipe';
import { type Pending, pending } from './pending';

const isSevenBit = (encoding: string): boolean => /^(?:iso-2022|utf-7|hz)/.test(encoding);

function editsOf(part: MailPart, read: Reading, target: Codec): Pending[] {
  const { charset, encoding, transfer } = part;
  if (!charset || !encoding || encoding === target.name || isWrapped(part)) return [];
  // Shifts that were read as ASCII are still in the text.
  if (getCodec(encoding).family === 'stateful' && !encodingsOf(read).includes(encoding)) return [];
  const { from, to, text: label } = charset;
  const edit = pending({ syntax: 'MIME Content-Type header', label, from, to, text: commonLabel(target, label) });
  const widens = transfer?.text.toLowerCase() === '7bit' && isSevenBit(encoding) && !isSevenBit(target.name);
  return widens ? [edit, { ...transfer, text: '8bit' }] : [edit];
}

/** Rewrites the `charset` of each part whose bytes the conversion changes. */
export function mailDeclarations(read: Reading, target: Codec): EditFinder {
  let edits: Pending[] = [];
  const walker = new MailWalker({ header: (_text, _from, _to, part) => edits.push(...editsOf(part, read, target)) });
  return {
    find({ text }, final) {
      edits = [];
      const settled = walker.walk(text, 0, final);
      return { edits, settled };
    },
  };
}
