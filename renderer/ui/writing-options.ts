// The choices that every form for writing files offers.
import { findEncoding } from '../../shared/2-codecs/base/catalogue';
import type { Writing } from '../../shared/5-recipe/recipe';
import type { Option } from './fields';

export const COMMON_TARGETS: readonly string[] = ['utf-8', 'utf-16le', 'windows-1252', 'iso-8859-1', 'us-ascii'];

export const LINE_END_OPTIONS: readonly Option<Writing['eol']>[] = [
  { id: 'lf', label: 'LF', description: 'Linux and macOS' },
  { id: 'crlf', label: 'CRLF', description: 'Windows, e-mail and most CSV readers' },
  { id: 'cr', label: 'CR', description: 'Classic Mac OS' },
];

/** Leave to lose characters was given for the old target, and says nothing of the new one. */
export function retargeted(encoding: string, sourceHasBom = false): Partial<Writing> {
  const { family, bom: mark } = findEncoding(encoding) ?? {};
  const bom = family === 'utf-16' || family === 'utf-32' || (sourceHasBom && mark !== undefined);
  return { encoding, bom, onUnmappable: 'fail', substitutes: {} };
}
