import type { EncodingInfo } from '../../shared/2-codecs/base/codec';

function squeeze(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The encodings that have the query in a name, an alias or their group; those with exactly that name come first. */
export function searchEncodings(encodings: readonly EncodingInfo[], query: string): EncodingInfo[] {
  const wanted = squeeze(query);
  const names = ({ name, title, aliases }: EncodingInfo): string[] => [name, title, ...aliases].map(squeeze);
  const found = encodings.filter((info) => [...names(info), squeeze(info.group)].some((name) => name.includes(wanted)));
  const groups = [...new Set(encodings.map((info) => info.group))];
  const rank = (info: EncodingInfo): number => (names(info).includes(wanted) ? -1 : groups.indexOf(info.group));
  return found.sort((first, second) => rank(first) - rank(second));
}
