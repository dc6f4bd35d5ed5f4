// Names and labels. This module loads no table, so the window may use it too.

import { distance } from 'fastest-levenshtein';
import { UserError } from '../../1-text/errors';
import { printable } from '../../1-text/printable';
import { hasBom } from './bom';
import type { EncodingInfo } from './codec';
import { DIALECT_LABELS, SYSTEM_LABEL_HELP, splitBomSuffix } from './dialects';
import { ENCODINGS } from './encodings';

export { ENCODINGS };

const CODE_PAGE = /^(?:cp|ibm|windows|win|ms|dos|oem|ccsid|ebcdic|codepage)*0*(\d+)$/;
const ORDER_UNSTATED = /^(?:utf16|utf32|unicode|ucs2|ucs4)$/;

const byName = new Map(ENCODINGS.map((encoding) => [encoding.name, encoding]));
let byKey: Map<string, EncodingInfo> | undefined;

/** What is left of a label without case, punctuation, a year, the prefixes `x-` and `cs`, and a code page's vendor. */
function keyOf(label: string): string {
  const plain = label.toLowerCase().replace(/:\d{4}$|[^a-z0-9]/g, '');
  return plain.replace(/^(?:x+|cs)/, '').replace(CODE_PAGE, '$1');
}

function labelsOf({ name, aliases }: EncodingInfo): string[] {
  return [name, ...aliases, ...(DIALECT_LABELS[name]?.split(' ') ?? [])];
}

export function findEncoding(label: string): EncodingInfo | undefined {
  const named = byName.get(label);
  if (named) return named;
  byKey ??= new Map(ENCODINGS.flatMap((encoding) => labelsOf(encoding).map((known) => [keyOf(known), encoding])));
  const key = keyOf(label);
  const marked = byKey.get(keyOf(splitBomSuffix(label).stem));
  if (marked?.bom) return marked;
  return byKey.get(key) ?? byKey.get(key.replace(/^iso(?=latin\d)/, '').replace(/^8859/, 'iso8859'));
}

function nearestLabel(label: string): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');
  const typed = plain(label);
  let nearest: string | undefined;
  let least = Math.max(2, typed.length / 2);
  for (const known of ENCODINGS.flatMap(labelsOf)) {
    // Two swapped letters are one slip, not two.
    const sameLetters = [...typed].sort().join() === [...plain(known)].sort().join();
    const slips = distance(typed, plain(known)) - (sameLetters ? 1.5 : 0);
    if (slips < least) [nearest, least] = [known, slips];
  }
  return nearest;
}

/** Goes by the BOM, or else by the side on which the zero bytes stand. */
function isBigEndian(head: Uint8Array, width: number): boolean {
  if (hasBom(head, 'utf-16le')) return false;
  if (hasBom(head, 'utf-16be', width - 2)) return true;
  let balance = 0;
  for (let at = 0; at + width <= head.length; at += width) {
    balance += Number(head[at] === 0) - Number(head[at + width - 1] === 0);
  }
  return balance > 0;
}

/**
 * The encoding that a user means by a label, and whether the label asks for a BOM.
 * When reading, pass the file's first bytes as `head`: they settle the byte order that `utf-16` leaves open.
 */
export function resolveLabel(label: string, head?: Uint8Array): { encoding: EncodingInfo; bom?: boolean } {
  const encoding = findEncoding(label);
  if (!encoding) {
    const help = SYSTEM_LABEL_HELP[keyOf(label)];
    if (typeof help === 'string') throw new UserError('usage', help);
    const nearest = nearestLabel(label);
    const advice = nearest ? `Did you mean ${nearest}?` : '"mojiscope encodings" lists the names.';
    throw new UserError('usage', `Unknown encoding "${printable(label)}". ${advice}`);
  }
  if (label === encoding.name) return { encoding };
  const { stem, bom } = splitBomSuffix(label);
  if (!ORDER_UNSTATED.test(keyOf(stem))) return bom === undefined ? { encoding } : { encoding, bom };
  const bigEndian = head && isBigEndian(head, encoding.family === 'utf-16' ? 2 : 4);
  return { encoding: bigEndian ? resolveLabel(`${encoding.family}be`).encoding : encoding, bom: bom ?? true };
}

export function encodingTitle(name: string): string {
  return findEncoding(name)?.title ?? name;
}
