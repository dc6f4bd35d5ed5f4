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

  temp.write('orders.csv.gz', packed(`${text}Zoé\n`));
  await app.page.getByRole('button', { name: /^Reload/ }).click();
  await expect(shownText(app.page)).toContainText('Zoé');

  expect(gunzipSync(await exportCopy(app, temp.path('out.csv.gz'))).toString()).toBe(`${text}Zoé\n`);
  expect((await app.dialogs()).at(-1).defaultPath).toBe(temp.path('orders-utf-8.csv.gz'));
});
