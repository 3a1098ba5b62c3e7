import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { extractText } from 'unpdf';
import { expect, test } from './harness/fixtures.ts';
import { cell } from './job-grid.ts';
import { MARKUP, openPlan, planPage, WORKSHOP } from './plan-page.ts';

const AS_LISTED = ['Axle', 'Boom', MARKUP, 'Drum'];
const BOOM_FIRST = ['Boom', 'Axle', MARKUP, 'Drum'];

test('a drag shows its cost before the drop, can be undone, and is kept as a run', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app);
  await plan.name('Boom').hover();
  const target = await plan.name('Axle').boundingBox();
  if (!target) throw new Error('The row is not shown.');
  await page.mouse.down();
  await page.mouse.move(target.x, target.y + 5, { steps: 3 });
  await expect(plan.moveNote).toHaveText('Position 1: costs €26 more');
  await expect(plan.total).toHaveText('€30');
  await page.mouse.up();
  await expect(page.getByTestId('moves')).toContainText('1 move, not kept yet');
  await plan.expectAccessible();

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(plan.names).toHaveText(AS_LISTED);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(plan.names).toHaveText(BOOM_FIRST);
  expect(await plan.runs()).toHaveLength(1);

  // In the machine's lane a bar is dragged along time. Boom fills its first fifth.
  const lane = await page.getByTestId('machine-lane').boundingBox();
  if (!lane) throw new Error('The lane is not shown.');
  await page.mouse.move(lane.x + 0.1 * lane.width, lane.y + lane.height - 15);
  await page.mouse.down();
  await page.mouse.move(lane.x + 0.35 * lane.width, lane.y + lane.height - 15, { steps: 3 });
  await expect(plan.moveNote).toHaveText('Position 2: saves €26');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(plan.names).toHaveText(BOOM_FIRST);

  await plan.button('Keep as a run').click();
  await plan.expectRuns(2);
  expect((await plan.runs())[0]).toMatchObject({ method: 'manual', total: 30 });
  await expect(page.getByTestId('moves')).toHaveCount(0);
});

test('moves outlast another scenario and a restart, and can then still be undone', async ({
  app,
  page,
}) => {
  const first = await openPlan(app);
  const [{ scenarioId }] = await first.runs();
  await app.call('runs.keep', { scenarioId, order: [1, 2, 3, 4], name: 'Newer' });
  await app.call('scenarios.create', { name: 'Other', input: WORKSHOP });
  await first.name('Axle').click();
  await first.button('Move later').click();
  await first.button('Move later').click();
  await page.getByRole('button', { name: /^Other/ }).click();
  await expect(page.getByText('No plan yet')).toBeVisible();
  await page.getByRole('button', { name: /^Workshop/ }).click();
  await expect(first.names).toHaveText(['Boom', MARKUP, 'Axle', 'Drum']);

  const again = await app.restart();
  const plan = planPage(again);
  await again.getByRole('tab', { name: 'Plan' }).click();
  await expect(plan.names).toHaveText(['Boom', MARKUP, 'Axle', 'Drum']);
  await plan.button('Undo move').click();
  await expect(plan.names).toHaveText(BOOM_FIRST);
  await expect(plan.total).toHaveText('€30');

  await plan.button('Keep as a run').click();
  await expect
    .poll(async () => (await first.runs()).map(({ moveCount }) => moveCount))
    .toEqual([0, 0, 0]);
});

test('the grid, the export and the report all take the plan with its moves', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app);
  await plan.name('Boom').click();
  await plan.button('Move earlier').click();

  await app.chooseFromMenu('file.export');
  const workbook = await app.savedFile(() => plan.button('Export').click());
  const { Schedule } = XLSX.read(readFileSync(workbook.path)).Sheets;
  expect(XLSX.utils.sheet_to_json(Schedule).slice(0, 2)).toMatchObject([
    { id: 'Boom', start: 0, cost: 0 },
    { id: 'Axle', start: 3, cost: 30 },
  ]);

  const pdf = await app.savedFile(() => app.chooseFromMenu('report.pdf'));
  const { text } = await extractText(new Uint8Array(readFileSync(pdf.path)));
  for (const summary of [
    text[0],
    await page.frameLocator('iframe >> nth=0').locator('body').innerText(),
  ])
    expect(summary).toMatch(/As listed with 1 move by hand.*€30/s);
  expect(text.at(-1)).toMatch(/Boom.*Axle/s);

  await page.getByRole('tab', { name: 'Jobs' }).click();
  await expect(cell(page, 0, 'planEnd')).toHaveText('7');
});

test('the keyboard moves a job, a lock refuses a place, and a move is optimised or locked', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await plan.chart.focus();
  await press('End', 'Alt+ArrowUp');
  await expect(page.getByLabel('Notifications')).toContainText('“Drum” is locked. Unlock it');
  await press('ArrowUp', 'Space', 'ArrowDown');
  await expect(plan.moveNote).toHaveText('Position 4: costs €40 more');
  await press('Escape');
  await expect(plan.names).toHaveText(AS_LISTED);

  await press('ArrowUp', 'Space', 'ArrowUp', 'Space');
  await expect(plan.names).toHaveText(BOOM_FIRST);
  await plan.button('Optimise further').click();
  await plan.expectRuns(2);
  await expect(plan.names).toHaveText(AS_LISTED);

  await plan.button('Lock').click();
  await plan.expectRuns(3);
  await expect(page.getByLabel('Totals')).toContainText('€4Proven best');
  await plan.button('Unlock').click();
  await plan.expectRuns(4);

  await plan.button('Move earlier').click();
  await plan.button('Lock moved jobs').click();
  await plan.expectRuns(5);
  await expect(plan.row('Boom').getByRole('img', { name: 'locked' })).toBeVisible();
  expect((await plan.stored()).jobs[1]).toMatchObject({ lockedStart: 0, lockedEnd: 3 });

  await plan.name('Axle').click();
  await press('Space', 'ArrowUp');
  await expect(plan.moveNote).toContainText('not possible: “Boom” is locked to start at 0');
  await press('Space');
  await expect(plan.names).toHaveText(BOOM_FIRST);

  // Undoing the lock brings back the run that fits the scenario as it was.
  await press('ControlOrMeta+Z');
  await expect(plan.names).toHaveText(AS_LISTED);
  await expect(page.getByText(/out of date/)).toHaveCount(0);
});

test('delivering on time is priced first, and once accepted survives optimising', async ({
  app,
}) => {
  const plan = await openPlan(app);
  const before = await plan.stored();
  await plan.name('Boom').click();
  await plan.button('What would on time cost?').click();
  await expect(plan.whatIf).toContainText(
    'It can be on time, ending at 3. The plan would cost €26 more.',
  );
  await expect(plan.whatIf.getByRole('listitem')).toHaveText([/Axle.*now late.*3 later/]);
  await expect(plan.names).toHaveText(BOOM_FIRST);
  await plan.button('Discard').click();
  await expect(plan.names).toHaveText(AS_LISTED);
  expect([await plan.stored(), (await plan.runs()).length]).toEqual([before, 1]);

  await plan.button('What would on time cost?').click();
  await plan.button('Accept').click();
  await plan.expectRuns(2);
  await plan.button('Optimise').click();
  await plan.expectRuns(3);
  await expect(plan.row('Boom')).toContainText('2 early');
  await expect(plan.total).toHaveText('€30');
});

test('a new order gets dates to choose from, and is added only on accepting one', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app);
  await plan.button('Promise a new order…').click();
  await page.getByLabel('Name').fill('Axle');
  await plan.button('Find dates').click();
  await expect(page.getByRole('alert')).toHaveText([
    'Another job has this name.',
    'Enter a number here.',
  ]);
  await page.getByLabel('Name').fill('Rush');
  await page.getByLabel('Duration').fill('2');
  await plan.button('Find dates').click();

  await plan.whatIf.getByRole('radio', { name: /first free slot/ }).check();
  await expect(plan.whatIf).toContainText(
    'It can be promised for 17. The plan would cost the same.',
  );
  await expect(plan.whatIf).toContainText('No other job moves');
  await plan.expectAccessible();
  await plan.whatIf.getByRole('radio', { name: /As soon as possible/ }).check();
  await expect(plan.names.first()).toHaveText('Rush');
  expect((await plan.stored()).jobs).toHaveLength(4);

  await plan.button('Accept').click();
  await plan.expectRuns(2);
  expect((await plan.stored()).jobs[4]).toMatchObject({ id: 'Rush', due: 2, latestEnd: 2 });
  await expect(plan.row('Rush')).toContainText('on time');
});
