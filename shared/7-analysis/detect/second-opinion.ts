import { findEncoding } from '../../2-codecs/base/catalogue';
import type { Excerpt } from './evidence';

const LINE_END = Uint8Array.of(0x0a);

/** The encoding that jschardet names for the lines that are not UTF-8. */
export async function secondOpinion(excerpts: readonly Excerpt[]): Promise<string | undefined> {
  const { detect } = await import('jschardet');
  const lines = excerpts.flatMap(({ bytes, utf8 }) => (utf8 ? [] : [bytes, LINE_END]));
  return findEncoding(detect(Buffer.concat(lines)).encoding ?? '')?.name;
}
