import type { DocumentInfo } from '../../shared/9-protocol/bridge';

/** `orders.csv` becomes `orders-utf-8.csv`. */
export function copyName({ name, path }: DocumentInfo, suffix: string): string {
  const [, stem, extension = path ? '' : '.txt'] = /^(.+?)(\.[^.]+)?$/s.exec(name) ?? [];
  return `${stem}-${suffix}${extension}`;
}
