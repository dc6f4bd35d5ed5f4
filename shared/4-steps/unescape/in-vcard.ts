// A quoted-printable property of a vCard is decoded whole, and loses its ENCODING parameter, or stays as it is.
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { QUOTED_BYTE, quotedBytes, SOFT_BREAK } from './quoted-printable';
import { type EscapeReader, LOOK_AHEAD } from './reader';

const PARAMETER = ';(?:ENCODING=|[Ee]ncoding=)?(?:QUOTED-PRINTABLE|[Qq]uoted-[Pp]rintable)(?=[;:])';
const OPENING = `(?<=\\n)[\\w.-]{1,99}[^:\\r\\n]{0,400}?${PARAMETER}`;
/** A value that is folded, or is not pure quoted-printable, does not match. */
const PROPERTY = new RegExp(`^([^:\\r\\n]*):((?:${QUOTED_BYTE})*(?:${SOFT_BREAK})?)(?=\\r?\\n(?![ \\t])|$)`);

export const quotedPropertyReader: EscapeReader = {
  opening: OPENING,
  read(text, at, legacy) {
    const [whole, head, value] = PROPERTY.exec(text.slice(at, at + LOOK_AHEAD - 1)) ?? [];
    const parameter = new RegExp(PARAMETER).exec(`${head}:`);
    if (whole === undefined || !parameter || whole.length >= LOOK_AHEAD - 4) return { edits: [], end: at + 1 };
    const end = at + whole.length;
    const label = /;CHARSET=([\w.-]+)/i.exec(head)?.[1];
    const encodings = label ? [findEncoding(label)?.name] : ['utf-8', legacy.name];
    const decoded = encodings
      .map((name) => name && value.split(';').map((field) => decodeAll(getCodec(name), quotedBytes(field))))
      .find((fields) => fields && !fields.some(hasInvalid));
    // Version 2.1 has no other way to write a line break, or a backslash that ends a field.
    if (!decoded || decoded.some((field) => /[\0-\x08\n-\x1f]|\\$|\\;/.test(field))) return { edits: [], end };
    const from = at + parameter.index;
    const edits: TextEdit[] = [{ from, to: from + parameter[0].length, text: '' }];
    const plain = decoded.map((field) => field.replaceAll(';', '\\;')).join(';');
    if (plain !== value) edits.push({ from: end - value.length, to: end, text: plain });
    return { edits, end };
  },
};
