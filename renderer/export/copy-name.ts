import type { DocumentInfo } from '../../shared/9-protocol/bridge';

/** `orders.csv` becomes `orders-utf-8.csv`, and `dump.sql.gz` becomes `dump-utf-8.sql.gz`. */
export function copyName({ name, path }: DocumentInfo, suffix: string): string {
  const [, stem, extension = path ? '' : '.txt'] = /^(.+?)((?:\.[^.]+(?=\.gz$))?\.[^.]+)?$/is.exec(name) ?? [];
  return `${stem}-${suffix}${extension}`;
}
