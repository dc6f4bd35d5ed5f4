import { isUtf8 } from 'node:buffer';
import { WRAPPERS } from './decoder';

const SHORTEST = 8;
/** From this length on, a name or a word is no longer mistaken for Base64. */
const SELF_EVIDENT = 64;
const DIGITS_THEN_PADDING = /[\w+/-]+={0,2}/g;

function isReadable(bytes: Buffer): boolean {
  return isUtf8(bytes) && !/[\0-\x08\x0e-\x1f\x7f]/.test(bytes.toString('latin1'));
}

/** Wrapping gives lines of one length, but for the last of each chunk; a list of words does not. */
function isWrappedEvenly(lines: readonly string[]): boolean {
  const full = lines.slice(0, -1).filter((line) => !line.endsWith('='));
  const width = lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  return full.length === 0 || (width >= 16 && full.filter((line) => line.length === width).length >= 0.8 * full.length);
}

/** Random digits change between capitals and small letters all the time, unlike names, paths and hex. */
function looksRandom(digits: string): boolean {
  const letters = digits.replace(/A{4,}|[^A-Za-z]/g, '');
  const changes = letters.match(/[a-z][A-Z]/g)?.length ?? 0;
  return changes > 0 && changes >= letters.length / 6;
}

/**
 * Says what kind of Base64 a text is, as in `URL-safe Base64, unpadded`, or nothing if it is probably something
 * else. `whole` is false if the text is only the start.
 */
export function recogniseBase64(text: string, whole: boolean): string | undefined {
  const body = text.replace(WRAPPERS, '');
  const lines = body
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const joined = lines.join('');
  if (joined.length < SHORTEST || joined.replace(DIGITS_THEN_PADDING, '') !== '') return undefined;
  const chunks = joined.match(DIGITS_THEN_PADDING) ?? [];
  const fits = (chunk: string): boolean =>
    chunk.endsWith('=') ? chunk.length % 4 === 0 : !whole || chunk.length % 4 !== 1;
  const url = /[-_]/.test(joined);
  if (!chunks.every(fits) || (url && /[+/]/.test(joined))) return undefined;
  const labelled = body.length < text.length;
  const evident = looksRandom(joined) && (joined.length >= SELF_EVIDENT || joined.endsWith('='));
  const readable = (): boolean =>
    /[a-z]/.test(joined) && chunks.every((chunk) => isReadable(Buffer.from(chunk, 'base64')));
  if (!labelled && !(isWrappedEvenly(lines) && (evident || readable()))) return undefined;
  return [
    url ? 'URL-safe Base64' : 'Base64',
    chunks.length > 1 ? 'several padded chunks' : whole && joined.length % 4 !== 0 ? 'unpadded' : '',
    lines.length > chunks.length ? 'wrapped' : '',
  ]
    .filter((part) => part !== '')
    .join(', ');
}
