import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { toFailure } from '../../shared/1-text/errors';
import type { Bridge, Reply, ShellEvent } from '../../shared/9-protocol/bridge';
import { CHANNELS } from '../../shared/9-protocol/channels';

const progressListeners = new Map<number, (progress: never) => void>();
ipcRenderer.on(CHANNELS.progress, (_event, id: number, progress) => progressListeners.get(id)?.(progress as never));

async function request<Value>(channel: string, ...message: unknown[]): Promise<Reply<Value>> {
  try {
    return await ipcRenderer.invoke(channel, ...message);
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

/** Empty for a File that the page made itself. `webUtils` came with Electron 29, and `File.path` went in 32. */
function pathOf(file: File): string {
  if (webUtils) return webUtils.getPathForFile(file);
  // The prototype's getter throws on anything but a real File, so a `{ path }` made by the page opens nothing.
  return Reflect.get(File.prototype, 'path', file);
}

const bridge: Bridge = {
  platform: process.platform,
  async engine(id, name, params, onProgress) {
    progressListeners.set(id, onProgress);
    try {
      return await request(CHANNELS.engine, id, name, params);
    } finally {
      progressListeners.delete(id);
    }
  },
  cancel: (id) => void request(CHANNELS.cancel, id),
  shell: (name, ...message) => request(CHANNELS.shell, name, ...message),
  async openDropped(files) {
    try {
      return await request(CHANNELS.dropped, files.map(pathOf));
    } catch {
      return { ok: false, failure: { code: 'usage', message: 'Only files and folders can be dropped here.' } };
    }
  },
  onEvent(listener) {
    const forward = (_event: unknown, event: ShellEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, forward);
    return () => void ipcRenderer.off(CHANNELS.event, forward);
  },
};

contextBridge.exposeInMainWorld('mojiscope', bridge);
