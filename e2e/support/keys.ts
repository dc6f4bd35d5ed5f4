import { expect, type Locator, type Page } from '@playwright/test';

export async function pressAll(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses keys once a control has been given the focus. */
export async function pressOn(control: Locator, ...keys: string[]): Promise<void> {
  await expect(control).toBeFocused();
  await pressAll(control.page(), ...keys);
}

/** An overlay gives the focus back a frame after it has gone, and a key pressed before that would reach nothing. */
export async function expectClosed(overlay: Locator): Promise<void> {
  await expect(overlay).toBeHidden();
  await overlay.page().waitForFunction(() => document.activeElement !== document.body);
}

/** Types into the list of encodings or commands that is opening, and takes its first match. */
export async function chooseFirst(page: Page, query: string): Promise<void> {
  const search = page.getByRole('combobox', { name: /^Search (encodings|commands)/ });
  await expect(search).toBeFocused();
  await search.fill(query);
  await page.keyboard.press('Enter');
  await expectClosed(search);
}
