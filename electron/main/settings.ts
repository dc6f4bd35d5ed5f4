import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { errorCode, explainIoError } from '../engine/1-files/io-errors';

const SETTINGS_VERSION = 1;
const MAX_SETTINGS_BYTES = 4 * 1024 * 1024;
const SAVE_DELAY_MS = 500;

export const preferencesSchema = z
  .record(z.string().max(64), z.union([z.string().max(1024), z.number(), z.boolean()]))
  .refine((preferences) => Object.keys(preferences).length <= 256, 'there are more than 256 preferences');

const settingsSchema = z.object({
  version: z.literal(SETTINGS_VERSION),
  window: z
    .object({ x: z.int32(), y: z.int32(), width: z.int32(), height: z.int32(), maximized: z.boolean() })
    .optional(),
  recentFiles: z.array(z.string()),
  preferences: preferencesSchema,
});
const newerSchema = z.object({ version: z.number().gt(SETTINGS_VERSION) });

export type SettingsData = z.infer<typeof settingsSchema>;

function parseJson(text: string): unknown {
  try {
    // Notepad may have added a BOM.
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

/** settings.json. A file that cannot be understood is never overwritten. */
export class Settings {
  data: SettingsData = { version: SETTINGS_VERSION, recentFiles: [], preferences: {} };
  /** What to tell the user if the file could not be used. */
  readonly notice?: string;
  private readonly file: string;
  private mayWrite = false;
  private timer?: NodeJS.Timeout;

  constructor(folder: string) {
    this.file = path.join(folder, 'settings.json');
    try {
      this.notice = this.load();
    } catch (error) {
      if (errorCode(error) === 'ENOENT') this.mayWrite = true;
      else this.notice = `${explainIoError(error, this.file, 'read').message} Changes to settings will not be saved.`;
    }
  }

  update(changes: Partial<SettingsData>): void {
    this.data = { ...this.data, ...changes };
    this.timer ??= setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  flush(): void {
    const changed = this.timer !== undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!changed || !this.mayWrite) return;
    try {
      mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileSync(`${this.file}.new`, `${JSON.stringify(this.data, null, 2)}\n`, { mode: 0o600 });
      renameSync(`${this.file}.new`, this.file);
    } catch (error) {
      // The old file is whole, and a window size is not worth an interruption.
      console.error(explainIoError(error, this.file, 'write').message);
    }
  }

  private load(): string | undefined {
    const json = statSync(this.file).size > MAX_SETTINGS_BYTES ? undefined : parseJson(readFileSync(this.file, 'utf8'));
    if (newerSchema.safeParse(json).success) {
      return 'Your settings come from a newer version of Mojiscope. They are left as they are; this version uses its defaults and saves no changes.';
    }
    const { data } = settingsSchema.safeParse(json);
    const aside = data ? undefined : this.setAside();
    this.data = data ?? this.data;
    this.mayWrite = true;
    return aside && `Your settings were damaged, so the defaults are in use. The damaged file is kept as ${aside}.`;
  }

  private setAside(): string {
    for (let number = 1; ; number++) {
      const aside = path.join(path.dirname(this.file), `settings.damaged-${number}.json`);
      if (existsSync(aside)) continue;
      renameSync(this.file, aside);
      return aside;
    }
  }
}
