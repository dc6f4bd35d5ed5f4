// What the specs need to get from the window to exported bytes.
import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { type App, expect } from './support';
import { chooseFirst, expectClosed } from './support/keys';

/** The lines of the text pane. */
export function shownText(page: Page): Locator {
  return page.locator('.workspace .view-lines');
}

export async function choose(within: Locator, label: string, option: RegExp): Promise<void> {
  await within.getByRole('button', { name: label }).click();
  await within.page().getByRole('option', { name: option }).click();
}

export async function chooseEncoding(within: Locator, label: string, query: string): Promise<void> {
  await within.getByRole('button', { name: `${label}:` }).click();
  await chooseFirst(within.page(), query);
}

export async function openExport(app: App): Promise<Locator> {
  const dialog = app.page.getByRole('dialog', { name: /^Export a copy|^Copy exported/ });
  if (!(await dialog.isVisible())) await app.menu('export.copy');
  await expect(dialog).toBeVisible();
  return dialog;
}

/** Exports with the settings as they are, and gives the bytes that were written. */
export async function exportCopy(app: App, path: string): Promise<Buffer> {
  const dialog = await openExport(app);
  await app.answerSave(path);
  await dialog.getByRole('button', { name: 'Export…' }).click();
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expectClosed(dialog);
  return readFileSync(path);
}
