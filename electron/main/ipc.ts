import { type IpcMainInvokeEvent, ipcMain, type WebContents } from 'electron';
import { z } from 'zod';
import { toFailure, UserError } from '../../shared/1-text/errors';
import type { Opened, Reply } from '../../shared/9-protocol/bridge';
import { CHANNELS } from '../../shared/9-protocol/channels';
import { callIdSchema } from './engine-calls';
import type { PageHost } from './page-host';
import { PAGE_ORIGIN } from './security';
import { createShell } from './shell';
import { validate } from './validate';

const droppedSchema = z.array(z.string().max(32_768)).max(1_000_000);

function isOurPage({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): boolean {
  return sender === page && senderFrame === page.mainFrame && senderFrame.url.startsWith(`${PAGE_ORIGIN}/`);
}

export function answerPage(host: PageHost): void {
  const { window, calls, workspace } = host;
  const page = window.webContents;

  const answer = (channel: string, handler: (...message: unknown[]) => unknown): void =>
    ipcMain.handle(channel, async (event, ...message): Promise<Reply<unknown>> => {
      try {
        if (!isOurPage(event, page)) throw new UserError('usage', 'The request was refused. Its sender is unknown.');
        return { ok: true, value: await handler(...message) };
      } catch (error) {
        return { ok: false, failure: toFailure(error) };
      }
    });

  answer(CHANNELS.shell, createShell(host));
  answer(CHANNELS.cancel, (id) => calls.cancel(validate(callIdSchema, id)));
  answer(CHANNELS.engine, (id, name, params) =>
    calls.run(validate(callIdSchema, id), name, params, (progress) => host.send(CHANNELS.progress, id, progress)),
  );
  answer(CHANNELS.dropped, (message): Opened => {
    const paths = validate(droppedSchema, message);
    const opened = workspace.openPaths(paths.filter(Boolean));
    if (paths.includes('')) {
      opened.failures.push({ code: 'io', message: 'What you dropped is not a file on a disk. Save it first.' });
    }
    return opened;
  });
}
