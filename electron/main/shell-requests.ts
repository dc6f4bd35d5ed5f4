import { z } from 'zod';
import { recipeSchema } from '../../shared/5-recipe/schema';
import { MAX_PASTE_LENGTH, type Shell } from '../../shared/9-protocol/bridge';
import { docSchema, placeSchema } from '../../shared/9-protocol/call';
import { preferencesSchema } from './settings';

/** A UTF-16 unit takes at most three bytes of UTF-8. */
const MAX_MEMORY_DOCUMENT_BYTES = 3 * MAX_PASTE_LENGTH;

const nothing = z.undefined();
const label = z.string().max(256);
const fileName = z.string().min(1).max(1024);
const menuCommand = z.object({
  id: label,
  label,
  menu: z.enum(['File', 'Edit', 'View', 'Go', 'Tools', 'Help']),
  group: z.number(),
  shortcut: label.optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

export const tabStateSchema = z.object({
  recipe: recipeSchema.optional(),
  fingerprint: label.optional(),
  readingChosen: z.boolean().optional(),
  active: z.boolean().optional(),
  unexported: z.boolean(),
});

export type ShellRequest<Name extends keyof Shell> = Parameters<Shell[Name]>[0];

export const shellRequests: { [Name in keyof Shell]: z.ZodType<ShellRequest<Name>> } = {
  start: nothing,
  openDialog: nothing,
  openRecent: z.object({ index: z.int().nonnegative() }),
  openBytes: z.object({
    name: fileName,
    bytes: z
      .instanceof(Uint8Array)
      .refine((bytes) => bytes.length <= MAX_MEMORY_DOCUMENT_BYTES, 'that is too much to paste; open it as a file'),
  }),
  openPlace: z.object({ place: placeSchema, inside: z.string().max(32_768).optional() }),
  reload: z.object({ doc: docSchema }),
  close: z.object({ doc: docSchema }),
  cancelUnpacking: z.object({ id: z.int() }),
  recentFiles: nothing,
  choosePlaces: z.object({ title: label, what: z.enum(['file', 'files', 'folder']) }),
  chooseSavePlace: z.object({ title: label, name: fileName, beside: docSchema.or(placeSchema).optional() }),
  scratchPlace: z.object({ name: fileName }),
  showInFolder: z.object({ place: placeSchema }),
  readClipboard: nothing,
  // Sixteen megabytes of bytes, copied as escapes, are four times as long.
  writeClipboard: z.object({ text: z.string().max(4 * MAX_PASTE_LENGTH) }),
  keepTabs: z.object({
    tabs: z.array(tabStateSchema.extend({ doc: docSchema })).max(10_000),
  }),
  closeWindow: nothing,
  setPreferences: z.object({ preferences: preferencesSchema }),
  setMenu: z.object({ commands: z.array(menuCommand).max(512) }),
};
