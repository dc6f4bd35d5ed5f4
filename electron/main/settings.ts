import { z } from 'zod';
import { type StoredFormat, StoredJson } from './stored-json';

const SETTINGS_VERSION = 1;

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

export type SettingsData = z.infer<typeof settingsSchema>;

const FORMAT: StoredFormat<SettingsData> = {
  name: 'settings',
  version: SETTINGS_VERSION,
  schema: settingsSchema,
  maxBytes: 4 * 1024 * 1024,
  notices: {
    newer:
      'Your settings come from a newer version of Mojiscope. They are left as they are; this version uses its defaults and saves no changes.',
    damaged: 'Your settings were damaged, so the defaults are in use.',
    unreadable: 'Changes to settings will not be saved.',
  },
};

export class Settings extends StoredJson<SettingsData> {
  constructor(folder: string) {
    super(folder, FORMAT, { version: SETTINGS_VERSION, recentFiles: [], preferences: {} });
  }
}
