// What a line cannot tell by itself, but its MIME part can. The reading lists these as regions.
import { isUtf8 } from 'node:buffer';
import { type ByteSource, readRange } from '../../1-text/byte-source';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { fitCost } from '../../3-language/fit';
import { declaredBits } from '../../3-language/priors';
import type { Reading } from '../../5-recipe/recipe';
import { stretchesOf } from '../../6-pipeline/general/stretches';
import { asBuffer, type Block } from '../../6-pipeline/mixed/blocks';
import { isLegacy } from './legacy';

type Region = Reading['regions'][number];

export const MOST_REGIONS = 5000;
/** A header that names a set; the empty line after the headers; a boundary, or the next message of a mailbox. */
const MIME_MARKS =
  /^Content-Type:(?:.|\r?\n[ \t])*?\bcharset\s*=\s*"?([\w.:-]+)|(?<=\n)\r?\n|^--[\w'()+,./:=?-]*\w|^From \S+ /gim;
const JUDGED_BYTES = 2048;

/** The bodies of the MIME parts that name a legacy set. */
function* declaredParts(blocks: Iterable<Block>): Generator<Region> {
  let encoding: string | undefined;
  let start: number | undefined;
  let end = 0;
  for (const { bytes, offset } of blocks) {
    for (const { 0: mark, 1: label, index } of bytes.toString('latin1').matchAll(MIME_MARKS)) {
      if (mark.trim() === '') {
        if (encoding) start ??= offset + index + mark.length;
        continue;
      }
      if (encoding && start !== undefined) yield { start, end: offset + index, encoding };
      start = undefined;
      encoding = label && isLegacy(label) ? findEncoding(label)?.name : undefined;
    }
    end = offset + bytes.length;
  }
  if (encoding && start !== undefined) yield { start, end, encoding };
}

/** The MIME parts that `reading` would give other text than they declare, unless that text is far better. */
export function settledByDeclarations(source: ByteSource, blocks: Iterable<Block>, reading: Reading): Region[] {
  const [{ codec }] = stretchesOf(reading);
  const regions: Region[] = [];
  for (const { start, end, encoding: named } of declaredParts(blocks)) {
    // Mail that says Latin-1 is written on Windows.
    const encoding = named === 'iso-8859-1' ? 'windows-1252' : named;
    const body = asBuffer(readRange(source, start, Math.min(end, start + 32 * JUDGED_BYTES)));
    if (isUtf8(body)) continue;
    const lines = body
      .toString('latin1')
      .split('\n')
      .slice(0, body.length < end - start ? -1 : undefined);
    const telling = Buffer.from(lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n'), 'latin1');
    const [declared, read] = [getCodec(encoding), codec].map((each) => decodeAll(each, telling));
    if (declared === read || hasInvalid(declared)) continue;
    const [asDeclared, asRead] = [declared, read].map((text) => fitCost(text.slice(0, JUDGED_BYTES)));
    if (asDeclared - declaredBits(encoding) < asRead && regions.push({ start, end, encoding }) === MOST_REGIONS) break;
  }
  return regions;
}
