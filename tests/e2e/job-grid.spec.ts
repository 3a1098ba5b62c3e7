import type { Page } from '@playwright/test';
import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { defaultSettings } from '../../src-core/model/run.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell, press, savedColumn, savedInput, THREE_JOBS, typeIn } from './job-grid.ts';

function paste(page: Page, text: string) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

test('jobs are typed in row after row, and a mistake is explained on its cell', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Typing', newScenarioInput());
  await cell(page, 0, 'id').click();
  for (const text of ['<img src=x>', '0', '12']) {
    await page.keyboard.type(text);
    await press(page, 'Tab');
  }
  await page.keyboard.type('2.5\n0012');
  await press(page, 'ArrowRight', 'ArrowRight', '9', 'Tab');
  await page.keyboard.type('<b>5\n');

  expect((await savedInput(app, id)).jobs).toEqual([
    { key: 1, id: '<img src=x>', release: 0, due: 12, maxDuration: 2.5 },
    { key: 2, id: '0012', due: 9, maxDuration: '<b>5' },
  ]);
  await cell(page, 1, 'maxDuration').hover();
  await expect(page.getByRole('tooltip')).toHaveText('"<b>5" is not a number.');
  await page.getByRole('button', { name: '1 mistake' }).click();
  await expect(cell(page, 1, 'maxDuration')).toBeFocused();
  await expect(cell(page, 1, 'maxDuration')).toHaveClass(/\bmistake\b/);
  await expect(
    page.getByRole('status').filter({ hasText: '"<b>5" is not a number.' }),
  ).toBeVisible();

  await press(page, '7', 'Escape');
  await expect(cell(page, 1, 'maxDuration')).toHaveText('<b>5');
  await press(page, 'F2', '5', 'Enter');
  await expect(page.getByRole('button', { name: 'mistake' })).toBeHidden();
  expect(await savedColumn(app, id, 'maxDuration')).toEqual([2.5, 5]);
});

test('blocks are copied, pasted, filled and emptied, and each step is undone', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Blocks', THREE_JOBS);
  await cell(page, 0, 'due').click();
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c');
  await cell(page, 2, 'due').click();
  await press(page, 'ControlOrMeta+v');
  expect(await savedColumn(app, id, 'id')).toEqual(['Axle', 'Bolt', 'Cog', 'Job 4']);
  expect(await savedColumn(app, id, 'maxDuration')).toEqual([4, 5, 4, 5]);

  await cell(page, 4, 'id').click();
  await paste(page, 'Drum\t1,200.5\t3\r\nEye\t8\t1\r\n');
  expect(await savedColumn(app, id, 'due')).toEqual([30, 10, 30, 10, 1200.5, 8]);

  await cell(page, 1, 'due').click();
  await cell(page, 4, 'due').click({ modifiers: ['Shift'] });
  await press(page, 'ControlOrMeta+d');
  expect(await savedColumn(app, id, 'due')).toEqual([30, 10, 10, 10, 10, 8]);

  await cell(page, 0, 'due').dragTo(cell(page, 1, 'maxDuration'));
  await press(page, 'Delete');
  await expect(page.getByRole('button', { name: '2 mistakes' })).toBeVisible();
  await press(page, 'ControlOrMeta+Delete');
  await expect(page.getByTestId('job-count')).toHaveText('4 jobs');

  await press(page, ...Array(5).fill('ControlOrMeta+z'));
  expect(await savedInput(app, id)).toEqual(THREE_JOBS);
  await press(page, 'ControlOrMeta+Shift+z', 'ControlOrMeta+y');
  await expect(page.getByTestId('job-count')).toHaveText('6 jobs');

  // A block with headings goes to the import, which is one step too.
  await cell(page, 0, 'id').click();
  await paste(page, 'Duration\tJob\tDue\n2\tFan\t50\n3\tGear\t60\n');
  await page.getByLabel('Where the jobs go').selectOption('add');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByTestId('job-count')).toHaveText('8 jobs');
  await press(page, 'ControlOrMeta+z');
  await expect(page.getByTestId('job-count')).toHaveText('6 jobs');
});

test('rows are moved, sorted and filtered, and edits reach only the rows on show', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Rows', THREE_JOBS);
  const heading = page.getByRole('columnheader', { name: 'Due' });
  await cell(page, 0, 'id').click();
  await press(page, 'Alt+ArrowDown', 'Alt+ArrowDown');
  expect(await savedColumn(app, id, 'id')).toEqual(['Bolt', 'Cog', 'Axle']);

  await cell(page, 1, 'row').locator('.ag-row-drag').hover();
  await page.mouse.down();
  await cell(page, 1, 'id').hover();
  await cell(page, 0, 'id').hover();
  await page.mouse.up();
  await expect.poll(() => savedColumn(app, id, 'id')).toEqual(['Cog', 'Bolt', 'Axle']);

  await heading.getByText('Due').click();
  await expect(cell(page, 0, 'id')).toHaveText('Bolt');
  await typeIn(page, 0, 'due', '25');
  await expect(cell(page, 0, 'due')).toHaveText('25');
  await cell(page, 0, 'id').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Keep the sorted order' }).click();
  await expect(cell(page, 0, 'id')).toBeFocused();
  expect(await savedColumn(app, id, 'id')).toEqual(['Bolt', 'Cog', 'Axle']);

  await heading.press('Alt+ArrowDown');
  await page.getByLabel('Filter Value').first().fill('30');
  await expect(page.getByTestId('job-count')).toHaveText('1 of 3 jobs');
  await expect(page.getByLabel('Filter Value').first()).toBeFocused();
  await press(page, 'Escape');
  await page.getByRole('button', { name: 'Clear filters' }).click();

  await press(page, 'ControlOrMeta+f', 'o');
  await expect(page.getByTestId('job-count')).toHaveText('2 of 3 jobs');
  await page.getByRole('button', { name: 'Selection' }).click();
  await page.getByRole('menuitem', { name: 'Set a column' }).click();
  await page.getByLabel('Column', { exact: false }).last().selectOption('Late cost');
  await page.getByLabel('Value').fill('40');
  await page.getByRole('button', { name: 'Set for 2 jobs' }).click();
  expect(await savedColumn(app, id, 'tardinessCost')).toEqual([40, 40, undefined]);
});

test('the plan stands beside each job, and the selection is shared with the chart', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Plan', generateScenario({ kind: 'steady', jobs: 200, seed: 1 }));
  const { input } = await app.call('scenarios.get', { id });
  const order = input.jobs.map((job) => job.key);
  const { solution } = await app.call('runs.keep', { scenarioId: id, order, name: '' });
  await app.reload();
  const planned = solution.schedule.jobs[1];
  await expect(cell(page, 1, 'planStart')).toHaveText(planned.start.toLocaleString('en-GB'));
  await expect(cell(page, 1, 'planCost')).toHaveText(planned.cost.total.toLocaleString('en-GB'));

  await cell(page, 0, 'id').click();
  await press(page, 'ControlOrMeta+End', 'ArrowUp');
  await expect(cell(page, 199, 'id')).toHaveClass(/of-selected-job/);
  await page.getByRole('tab', { name: 'Plan' }).click();
  await expect(page.getByRole('heading', { name: input.jobs[199].id })).toBeVisible();
  await page.getByRole('tab', { name: 'Jobs' }).click();
  await expect(cell(page, 199, 'id')).toBeInViewport();
});

test('a run that ends leaves a half-typed cell alone', async ({ app, page }) => {
  const { id } = await app.seed('Busy', THREE_JOBS);
  await cell(page, 0, 'due').click();
  await page.keyboard.type('12');
  await app.call('runs.solve', {
    scenarioId: id,
    settings: { ...defaultSettings(1), method: 'given' },
  });
  await expect(page.getByRole('button', { name: 'Replan from now' })).toBeEnabled();
  await page.keyboard.type('3\n');
  await expect(cell(page, 0, 'due')).toHaveText('123');
  await expect(cell(page, 0, 'planEnd')).toHaveText('4');
});
