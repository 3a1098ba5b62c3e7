import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { COMMANDS, MENUS } from '../../src-core/contract/commands.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, press, typeIn } from './job-grid.ts';

/** Something that each view shows only once it has loaded. */
const VIEWS = {
  Plan: 'canvas',
  Costs: 'canvas',
  Runs: 'table',
  Report: 'iframe',
  Setup: 'table',
  Jobs: '.ag-cell',
};

/** Colours differ between the themes and nothing else does, so the dark one has one rule to pass. */
async function expectAccessible(page: Page, place: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'], iframes: false });
    const { violations } = await (
      colorScheme === 'dark' ? axe.withRules('color-contrast') : axe
    ).analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
    expect.soft(serious, `${place}, ${colorScheme}`).toEqual([]);
  }
  const overflow = await page
    .locator('main')
    .evaluate((main) => main.scrollWidth - main.clientWidth);
  expect.soft(overflow, `${place} fits the window`).toBe(0);
}

async function tabTo(
  page: Page,
  name: string | RegExp,
  role: 'button' | 'columnheader' = 'button',
) {
  const isFocused = () =>
    page
      .getByRole(role, { name })
      .first()
      .evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 40 && !(await isFocused()); presses++) await press(page, 'Tab');
  expect(await isFocused(), `Tab reaches ${name}`).toBe(true);
}

test('no view has a serious axe finding, in either theme', async ({ page }) => {
  test.slow();
  await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible();
  await expectAccessible(page, 'Welcome');
  await page.getByRole('button', { name: 'Paint line' }).click();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeVisible();
  await page.getByRole('tab', { name: 'Jobs' }).click();
  await expect(cell(page, 0, 'planCost')).toBeVisible({ timeout: 60_000 });
  await cell(page, 2, 'id').click();

  for (const [name, content] of Object.entries(VIEWS)) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel', { name }).locator(content).first()).toBeVisible();
    if (name === 'Jobs') await typeIn(page, 0, 'due', 'soon');
    await expectAccessible(page, name);
  }
  await page.getByRole('button', { name: 'Replan from now' }).click();
  await expectAccessible(page, 'Replan from now');
});

test('the keyboard alone leads from the first start to an edited plan', async ({ page, host }) => {
  await tabTo(page, 'Print shop');
  await press(page, 'Enter');
  await expect(page.getByRole('tab', { name: 'Plan', selected: true })).toBeVisible();
  await press(page, 'ControlOrMeta+1');
  await expect(cell(page, 0, 'planCost')).toBeVisible({ timeout: 60_000 });

  await tabTo(page, '#', 'columnheader');
  await press(page, 'ArrowRight', 'ArrowDown', 'Tab', 'Tab', '7', 'Enter');
  await expect(cell(page, 0, 'due')).toHaveText('7');
  await press(page, 'Escape', 'Tab');
  await expect(page.locator('.ag-cell:focus')).toHaveCount(0);
  await press(page, 'Shift+F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await press(page, 'Escape');

  if (host === 'electron') return;
  await press(page, 'F10', 'Enter');
  for (const { label, groups } of MENUS) {
    const items = page.getByRole('menu', { name: label }).getByRole('menuitem');
    await expect(items).toContainText(groups.flat().map((id) => COMMANDS[id].label));
    await press(page, 'ArrowRight');
  }
});
