// A process's arguments reach Node as UTF-8 text. A file: URL carries a name's other bytes through them.
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fsPath, pathFromBytes } from './paths';

export function fileUrlOf(path: string): string {
  const exact = fsPath(resolve(path));
  if (typeof exact === 'string') return pathToFileURL(exact).href;
  const escapeByte = (byte: string): string => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `file://${exact.toString('latin1').replace(/[^\w/.-]/g, escapeByte)}`;
}

/** Undefined if `text` is not the URL of a file that this system can name. */
export function pathFromFileUrl(text: string): string | undefined {
  if (!/^file:\/\//i.test(text)) return undefined;
  try {
    const url = new URL(text);
    if (process.platform === 'win32' || url.hostname) return fileURLToPath(url);
    const bytes = url.pathname.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    return pathFromBytes(Buffer.from(bytes, 'latin1'));
  } catch {
    return undefined;
  }
}
