import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { exportCopy, openExport } from './exporting';
import { expect, test } from './support';
import { GARBLED, REPAIRED, repairGarbled } from './support/garbled';
import { steeredDisk } from './support/steered-disk';

test('whatever interrupts an export, the target is the old file or the whole new one', async ({
  launch,
  temp,
  userData,
}) => {
  const source = temp.write('menu.txt', GARBLED);
  const target = temp.write('copy.txt', 'old');
  const disk = steeredDisk(userData);

  const launchOnSlowDisk = async () => {
    const app = await launch();
    await disk.attach(app);
    await app.answerOpen(source);
    await app.menu('file.open');
    await repairGarbled(app.page);
    return app;
  };
  const startExport = async (app) => {
    disk.order('wait');
    const before = readdirSync(temp.path());
    const dialog = await openExport(app);
    await app.answerSave(target);
    await dialog.getByRole('button', { name: 'Export…' }).click();
    await expect.poll(() => readdirSync(temp.path()), 'a temporary file').not.toEqual(before);
    return dialog;
  };
  const expectTarget = (text) => {
    expect(readdirSync(temp.path())).toEqual(['copy.txt', 'menu.txt']);
    expect(readFileSync(target, 'utf8')).toBe(text);
  };

  let app = await launchOnSlowDisk();
  for (const [fault, message] of [
    ['crash', 'The worker thread stopped'],
    ['full', 'copy.txt: the disk is full'],
  ]) {
    const dialog = await startExport(app);
    disk.order(fault);
    await expect(dialog).toContainText(message);
    expectTarget('old');
  }

  await test.step('the app is killed, and the next export clears what it left', async () => {
    await startExport(app);
    const pid = await app.electron.evaluate(() => process.pid);
    await Promise.all([once(app.electron, 'close'), process.kill(pid, 'SIGKILL')]);
    expect(readFileSync(target, 'utf8')).toBe('old');
    disk.order('work');
    app = await launchOnSlowDisk();
    await exportCopy(app, target);
    expectTarget(REPAIRED);
  });

  await test.step('the source grows', async () => {
    temp.write('copy.txt', 'old');
    const dialog = await startExport(app);
    appendFileSync(source, 'more');
    disk.order('work');
    await expect(dialog).toContainText('menu.txt grew after it was opened');
    expectTarget('old');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await app.menu('file.reload');
    await expect(app.page.getByText('The file has grown')).toBeHidden();
  });

  await test.step('the window is closed', async () => {
    await startExport(app);
    await app.window('close');
    await expect.poll(async () => (await app.dialogs()).at(-1).message).toContain('still writing');
    await app.close();
    expectTarget('old');
  });
  expect(readFileSync(source, 'utf8')).toBe(`${GARBLED}more`);
});
