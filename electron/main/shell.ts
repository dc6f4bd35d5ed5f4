import { basename, dirname, join } from 'node:path';
import { clipboard, shell } from 'electron';
import { UserError } from '../../shared/1-text/errors';
import { MAX_PASTE_LENGTH, REOPEN_TABS_KEY, type Shell } from '../../shared/9-protocol/bridge';
import { memoryDocument } from '../engine/1-files/open-file';
import { isFolder } from '../engine/4-jobs/batch/list-files';
import { choosePaths, chooseSavePath } from './dialogs';
import type { PageHost } from './page-host';
import { type ShellRequest, shellRequests } from './shell-requests';
import { validate, validateName } from './validate';

type Answer<Name extends keyof Shell> = ReturnType<Shell[Name]> | Promise<ReturnType<Shell[Name]>>;
type Handlers = { [Name in keyof Shell]: (request: ShellRequest<Name>) => Answer<Name> };

async function readClipboard(): Promise<string> {
  const text = await clipboard.readText();
  if (text.length <= MAX_PASTE_LENGTH) return text;
  const limit = MAX_PASTE_LENGTH.toLocaleString('en');
  throw new UserError('usage', `The clipboard holds more than ${limit} characters. Save it as a file and open that.`);
}

function createHandlers(host: PageHost): Handlers {
  const { window, workspace, settings, menu } = host;
  const { documents, places, recent } = workspace;

  // Since Electron 43 a dialog opens in Downloads unless it is told otherwise.
  let lastChosen: string | undefined;
  const lastFolder = (): string | undefined => {
    const path = lastChosen ?? recent.paths[0];
    return path && dirname(path);
  };
  const choose = async (what: 'file' | 'files' | 'folder', title: string): Promise<string[]> => {
    const paths = await choosePaths(window, what, { title, defaultPath: lastFolder() });
    lastChosen = paths[0] ?? lastChosen;
    return paths;
  };
  const folderOf = (handle?: string): string | undefined => {
    const path = handle && (handle.startsWith('doc:') ? documents.get(handle).path : places.pathOf(handle));
    if (!path || places.isScratch(path)) return lastFolder();
    return isFolder(path) ? path : dirname(path);
  };

  return {
    start: () => host.pageStarted(),
    openDialog: async () => workspace.openPaths(await choose('files', 'Open')),
    openRecent: ({ index }) => workspace.openRecent(index),
    openBytes: ({ name, bytes }) => documents.add(memoryDocument(name, bytes)),
    openPlace: ({ place, inside }) => workspace.openFile(places.pathOf(place, inside)),
    reload: ({ doc }) => workspace.reload(doc),
    close: ({ doc }) => workspace.close(doc),
    cancelUnpacking: (request) => workspace.unpackings.cancel(({ id }) => id === request.id),
    recentFiles: () => recent.paths.map((path) => ({ name: basename(path), path })),
    choosePlaces: async ({ title, what }) => (await choose(what, title)).map((path) => places.grant(path)),
    async chooseSavePlace({ title, name, beside }) {
      const path = await chooseSavePath(window, title, join(folderOf(beside) ?? '', basename(name)));
      if (path === undefined) return undefined;
      return { ...places.grant(path), isSource: beside !== undefined && workspace.isFileOf(beside, path) };
    },
    scratchPlace: ({ name }) => places.scratch(name),
    showInFolder: ({ place }) => shell.showItemInFolder(places.pathOf(place)),
    readClipboard,
    writeClipboard: ({ text }) => clipboard.writeText(text),
    keepTabs({ tabs }) {
      workspace.tabs = tabs;
      host.storeTabs();
      window.setDocumentEdited(tabs.some((tab) => tab.unexported));
    },
    closeWindow: () => window.close(),
    setPreferences(request) {
      const merged = { preferences: { ...settings.data.preferences, ...request.preferences } };
      settings.update(validate(shellRequests.setPreferences, merged));
      if (REOPEN_TABS_KEY in request.preferences) host.storeTabs();
    },
    setMenu: ({ commands }) => menu.setCommands(commands),
  };
}

/** Answers the page's `shell` requests. */
export function createShell(host: PageHost): (name: unknown, request: unknown) => unknown {
  const handlers = createHandlers(host);
  const answer = <Name extends keyof Shell>(name: Name, request: unknown): Answer<Name> =>
    handlers[name](validate(shellRequests[name], request));
  return (name, request) => answer(validateName(shellRequests, name), request);
}
