// tabs.json: the tabs of the last run. Text that has no file is kept beside it, in tabs/.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { toFailure, UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import { migrated } from '../../shared/5-recipe/recipe-file';
import { recipeSchema } from '../../shared/5-recipe/schema';
import { explainIoError } from '../engine/1-files/io-errors';
import { type Document, memoryDocument, openDocument } from '../engine/1-files/open-file';
import { tabStateSchema } from './shell-requests';
import { type StoredFormat, StoredJson, writeWhole } from './stored-json';
import type { Workspace } from './workspace';

const TABS_VERSION = 1;
/** A file may be on a drive that is not plugged in, so its fixes wait for it. */
const WAIT_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

const storedTabSchema = tabStateSchema.extend({
  source: z.union([
    z.object({ path: z.string() }),
    z.object({ name: z.string(), sha256: z.string().regex(/^[0-9a-f]{64}$/) }),
  ]),
  recipe: z.preprocess((json) => migrated(json as { version: unknown }), recipeSchema).optional(),
  /** When its file was first missed, in milliseconds since 1970. */
  missingSince: z.number().optional(),
});
const tabsSchema = z.object({ version: z.literal(TABS_VERSION), tabs: z.array(storedTabSchema) });

type StoredTab = z.infer<typeof storedTabSchema>;
type TabsData = z.infer<typeof tabsSchema>;

const FORMAT: StoredFormat<TabsData> = {
  name: 'tabs',
  version: TABS_VERSION,
  schema: tabsSchema,
  maxBytes: 256 * 1024 * 1024,
  notices: {
    newer:
      'Your last tabs were stored by a newer version of Mojiscope. They are left for it, and this version stores none.',
    damaged: 'The list of your last tabs was damaged, so they are not reopened.',
    unreadable: 'Tabs will not come back after a restart.',
  },
};

function sha256Of(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export class StoredTabs extends StoredJson<TabsData> {
  private readonly textFolder: string;
  private readonly hashes = new WeakMap<Uint8Array, string>();
  /** The text of the tabs that have no file, by its hash. */
  private texts = new Map<string, Uint8Array>();
  /** Tabs with unexported fixes whose files could not be opened. */
  private waiting: StoredTab[] = [];
  private hasFailed = false;

  constructor(
    folder: string,
    private readonly workspace: Workspace,
  ) {
    super(folder, FORMAT, { version: TABS_VERSION, tabs: [] });
    this.textFolder = join(folder, 'tabs');
  }

  /** Opens the stored tabs in the workspace, and gives what the user must be told. The page checks them against their files. */
  restore(): string[] {
    const notices = this.notice ? [this.notice] : [];
    for (const stored of this.data.tabs) {
      const { source, missingSince, ...state } = stored;
      try {
        const { doc } = this.workspace.documents.add(this.open(source));
        this.workspace.tabs.push({ ...state, doc, fromLastRun: true });
      } catch (error) {
        const since = missingSince ?? Date.now();
        const waits = state.unexported && 'path' in source && Date.now() - since < WAIT_DAYS * DAY_MS;
        if (waits) this.waiting.push({ ...stored, missingSince: since });
        const fate = waits ? ` Your fixes come back with it if it is there at a start within ${WAIT_DAYS} days.` : '';
        if (missingSince === undefined) notices.push(`A tab was not reopened. ${toFailure(error).message}${fate}`);
      }
    }
    return notices;
  }

  /** Stores the workspace's tabs, shortly. */
  save(): void {
    this.texts = new Map();
    const tabs = this.workspace.keptTabs().flatMap(({ document, fromLastRun: _, ...state }) => {
      const source = this.sourceOf(this.workspace.documents.get(document.doc));
      return source ? [{ ...state, source }] : [];
    });
    this.update({ tabs: [...tabs, ...this.waiting] });
  }

  /** Leaves no path, fix or pasted text on the disk. */
  clear(): void {
    this.texts = new Map();
    this.waiting = [];
    if (this.data.tabs.length > 0) this.update({ tabs: [] });
    this.flush();
  }

  /** Whether every tab with unexported fixes is on the disk. */
  holdsAllFixes(): boolean {
    this.flush();
    const unexported = (tabs: readonly { unexported: boolean }[]): number =>
      tabs.filter((tab) => tab.unexported).length;
    const stored = unexported(this.data.tabs) - this.waiting.length;
    return this.isWritable && !this.hasFailed && stored === unexported(this.workspace.keptTabs());
  }

  protected override write(): void {
    const fileOf = (name: string): string => join(this.textFolder, name);
    for (const [hash, bytes] of this.texts) if (!existsSync(fileOf(hash))) writeWhole(fileOf(hash), bytes);
    super.write();
    this.hasFailed = false;
    // A list that was set aside as damaged may still name them.
    if (this.notice || !existsSync(this.textFolder)) return;
    for (const name of readdirSync(this.textFolder)) if (!this.texts.has(name)) rmSync(fileOf(name), { force: true });
  }

  protected override onWriteFailure(message: string): void {
    this.hasFailed = true;
    super.onWriteFailure(message);
  }

  private sourceOf({ name, path, bytes }: Document): StoredTab['source'] | undefined {
    if (!bytes) return path === undefined || this.workspace.places.isScratch(path) ? undefined : { path };
    const sha256 = this.hashes.get(bytes) ?? sha256Of(bytes);
    this.hashes.set(bytes, sha256);
    this.texts.set(sha256, bytes);
    return { name, sha256 };
  }

  private open(source: StoredTab['source']): Document {
    if ('path' in source) return openDocument(source.path);
    try {
      const bytes = readFileSync(join(this.textFolder, source.sha256));
      if (sha256Of(bytes) === source.sha256) return memoryDocument(source.name, bytes);
    } catch (error) {
      throw explainIoError(error, source.name, 'read the stored text of');
    }
    throw new UserError('io', `The stored text of ${printable(source.name)} is damaged.`);
  }
}
