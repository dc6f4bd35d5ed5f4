import { gunzipSync, gzipSync } from 'node:zlib';
import { exportCopy, shownText } from './exporting';
import { expect, test } from './support';

test('a .gz file opens as its contents, reloads, and exports to a .gz file', async ({ launch, temp }) => {
  const text = 'nom;ville\nHélène;Besançon\nLa commande a été expédiée à côté de la forêt.\n';
  const packed = (content: string) => gzipSync(Buffer.from(content, 'latin1'));
  const app = await launch(
    temp.write('orders.csv.gz', packed(text)),
    temp.write('cut.gz', packed(text).subarray(0, 30)),
  );
  await expect(shownText(app.page)).toContainText('Besançon');
  await expect(app.page.getByText('Cannot unpack cut.gz: its gzip data is cut short.')).toBeVisible();
  await app.screenshot('gzip');
  await app.page.emulateMedia({ colorScheme: 'dark' });
  await app.checkAccessibility();

  temp.write('orders.csv.gz', packed(`${text}Zoé\n`));
  await app.page.getByRole('button', { name: /^Reload/ }).click();
  await expect(shownText(app.page)).toContainText('Zoé');

  expect(gunzipSync(await exportCopy(app, temp.path('out.csv.gz'))).toString()).toBe(`${text}Zoé\n`);
  expect((await app.dialogs()).at(-1).defaultPath).toBe(temp.path('orders-utf-8.csv.gz'));

  await test.step('unpacking can be cancelled', async () => {
    // 4 GB in members that shrink too little to be refused.
    const member = gzipSync(text.repeat(50_000).replace(/(.*\n){75}/g, (lines, _, at) => `${lines}${at}\n`));
    const messages = app.page.getByRole('region', { name: 'Messages' });
    await app.drop(temp.write('huge.log.gz', Buffer.concat(Array(1000).fill(member))));
    await expect(messages).toContainText(/Unpacking huge\.log\.gz.*B so far/);
    await app.screenshot('gzip-unpacking');
    await messages.getByRole('button', { name: 'Cancel' }).press('Enter');
    await expect(messages).not.toContainText('huge');
    await expect(app.page).toHaveTitle(/orders/);
  });
});
