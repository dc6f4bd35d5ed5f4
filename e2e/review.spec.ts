import { exportCopy, shownText } from './exporting';
import { expect, test } from './support';
import { pressAll, pressOn } from './support/keys';

const LONG = `brÃ»lant${', and so on'.repeat(5)}`;
const COMMON = 'un cafÃ© noir\n'.repeat(250);

test('review by kind, fix one place from its card, and go back in a walk', async ({ launch, temp }) => {
  const app = await launch(temp.write('menu.txt', `${LONG}\nune crÃ¨me\nla crÃ¨me\n${COMMON}`));
  const { page } = app;
  const kinds = page.getByRole('listbox', { name: 'Kinds' }).getByRole('option');
  const exported = async () => String(await exportCopy(app, temp.path('out.txt')));

  await test.step('findings are grouped, and a group opens to its places', async () => {
    await expect(kinds).toHaveText([/Ã».*û1br.*…$/, /Ã¨.*è2une crÃ¨me$/, /Ã©.*é250un/]);
    await app.screenshot('review-findings');
    await kinds.last().click();
    await page.keyboard.press('Enter');
    await expect(page.getByRole('listbox', { name: 'Places' })).toBeFocused();
    await page.getByRole('button', { name: 'Later' }).click();
    await expect(page.getByRole('listbox', { name: 'Places' }).getByRole('option').first()).toHaveAttribute(
      'aria-setsize',
      '50',
    );
    await app.examine('review-places');
    await page.getByRole('button', { name: 'Fix 250 places' }).click();
    await expect(shownText(page)).toContainText('café');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(shownText(page)).toContainText('cafÃ©');
  });

  await test.step('Back and undo take one decision each', async () => {
    await app.menu('repair.show');
    await page.getByRole('button', { name: 'Step through' }).first().click();
    const walk = page.getByRole('region', { name: 'Step through' });
    await expect(walk.getByRole('button', { name: 'Accept', exact: true })).toBeFocused();
    for (const [place, key] of [
      [1, 'a'],
      [2, 's'],
      [3, 'a'],
      [4, 'ControlOrMeta+Z'],
      [3, 'b'],
      [2, 'Escape'],
    ]) {
      await expect(walk).toContainText(`Place ${place},`);
      if (place === 1) await expect(walk).toContainText(/brûlant, and so on.*…/);
      if (key === 'b') await app.screenshot('review-walk');
      await page.keyboard.press(key);
    }
    await expect(page.getByRole('region', { name: 'Applied steps' })).toContainText('in 1 chosen place');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(page.getByRole('button', { name: 'Undo' }).first()).toBeDisabled();
  });

  await test.step('a whole group is skipped by keyboard', async () => {
    await app.menu('repair.review');
    await expect(page.getByText('253 of 253 places will change.')).toBeVisible();
    await pressOn(page.getByRole('listbox', { name: 'Kinds' }), 'ArrowDown', 'Space');
    await expect(page.getByText('251 of 253 places will change.')).toBeVisible();
    await app.examine('review-repair');
    await page.getByRole('button', { name: 'Apply', exact: true }).click();
    expect(await exported()).toBe(`${LONG.replace('Ã»', 'û')}\nune crÃ¨me\nla crÃ¨me\n${COMMON.replaceAll('Ã©', 'é')}`);
  });

  await test.step('one place is fixed under the pointer, and one left as it was from the keyboard', async () => {
    const card = page.getByRole('region', { name: 'This place' });
    await expect(shownText(page)).toContainText('brûlant');
    await expect(page.locator('.text-mark.mark-mojibake')).toHaveCount(2);
    const mark = await page.locator('.text-mark.mark-mojibake').first().boundingBox();
    await page.mouse.move(mark.x + 4, mark.y + mark.height / 2);
    await expect(card).toContainText(/Ã¨.*è/);
    await app.examine('review-hover');
    await card.getByRole('button', { name: 'Fix this place' }).click();
    await expect(shownText(page)).toContainText('crème');
    await pressAll(page, 'ControlOrMeta+Home', 'ArrowRight', 'ArrowRight', 'ControlOrMeta+E');
    await pressOn(card.getByRole('button', { name: 'Leave this place as it was' }), 'Enter');
    expect(await exported()).toBe(`${LONG}\nune crème\nla crÃ¨me\n${COMMON.replaceAll('Ã©', 'é')}`);
  });
});
