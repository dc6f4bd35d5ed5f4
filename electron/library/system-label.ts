// ANSI and OEM name no encoding of their own: Windows sets them by the system's region.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UserError } from '../../shared/1-text/errors';

const CODE_PAGE_KEY = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage';
const VALUE_NAMES: Partial<Record<string, string>> = { ansi: 'ACP', oem: 'OEMCP' };

function queryRegistry(value: string): string {
  // An import would cost every command a millisecond at its start.
  const { spawnSync }: typeof import('node:child_process') = createRequire(process.execPath)('node:child_process');
  const program = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
  const args = ['query', CODE_PAGE_KEY, '/v', value];
  return spawnSync(program, args, { encoding: 'latin1', windowsHide: true }).stdout ?? '';
}

/** On Windows, the code page that `ANSI` or `OEM` stands for. Any other label is returned as it is. */
export function systemLabel(label: string, platform: string = process.platform, query = queryRegistry): string {
  const value = platform === 'win32' ? VALUE_NAMES[label.toLowerCase()] : undefined;
  if (typeof value !== 'string') return label;
  const [, page] = /REG_SZ\s+(\d+)/.exec(query(value)) ?? [];
  if (page) return `cp${page}`;
  throw new UserError('usage', `Windows did not say which code page ${label.toUpperCase()} is. Name it by its number.`);
}
