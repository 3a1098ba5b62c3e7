import { equalMachines } from '../../src-core/model/machine-table.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { calendarOf } from '../core/sample-runs.ts';
import { expect, test } from './harness/fixtures.ts';
import { control, finish, paste, pick } from './import-dialog.ts';
import { cell, press, savedInput, typeIn } from './job-grid.ts';

const showTab = (page, name) => page.getByRole('tab', { name }).click();
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).last().fill(text);
  await press(page, 'Tab');
}

const PRESSES = newScenarioInput({
  calendar: calendarOf('Mon-Fri 06:00-14:00'),
  jobs: [
    { key: 1, id: 'Axle', due: '2027-03-26T10:00', maxDuration: 8, family: 'Steel' },
    { key: 2, id: 'Bolt', due: '2027-03-26T10:00', maxDuration: 8, family: 'Brass' },
  ],
});

test('a planner adds machines, sets them up, plans on them and removes one', async ({
  app,
  page,
}) => {
  const { id } = await app.seed('Presses', PRESSES);
  await expect(cell(page, 0, 'id')).toHaveText('Axle');
  await expect(cell(page, 0, 'machines')).toBeHidden();
  await showTab(page, 'Setup');
  await button(page, 'Add machines').click();
  await enter(page, 'Speed of M1', '0');
  await expect(page.getByRole('alert')).toContainText('Machine "M1": Its speed must be above 0');
  await expect(page.getByLabel('Speed of M1')).toHaveAttribute('aria-invalid', 'true');
  await enter(page, 'Speed of M1', '2');
  await enter(page, 'M2 is free from', '26/03/2027 07:00');
  await enter(page, 'M2 is set up for', 'Steel');

  await page.getByRole('button', { name: 'Hours of M2' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('It works').selectOption('Shifts of its own');
  await dialog.getByRole('button', { name: 'Use a pattern' }).click();
  await page.getByRole('menuitem', { name: 'Two shifts' }).click();
  await dialog.getByRole('button', { name: 'Add exception' }).click();
  await enter(page, 'From', '30/03/2027');
  await button(page, 'Done').click();
  await page.getByLabel('Show the pairs for').selectOption('M2');
  await enter(page, 'Changeover time from Steel to Brass', '0:30');

  await showTab(page, 'Jobs');
  await expect(cell(page, 0, 'machines')).toHaveText('any');
  await typeIn(page, 1, 'machines', 'M3');
  await cell(page, 1, 'machines').click();
  await expect(
    page.getByText('There is no machine named "M3". The machines are M1, M2.').first(),
  ).toBeVisible();
  await typeIn(page, 1, 'machines', 'm2');
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('checkbox', { name: 'On M2' }).check();
  await press(page, 'Escape');
  await typeIn(page, 1, 'on:M2', '90 min');

  await showTab(page, 'Setup');
  await enter(page, 'Name of machine 2', 'Big press');
  expect(await savedInput(app, id)).toMatchObject({
    calendar: PRESSES.calendar,
    machines: [
      { name: 'M1', speed: 2 },
      { name: 'Big press', shifts: [{}, { to: '22:00' }], exceptions: [{ from: '2027-03-30' }] },
    ],
    changeovers: { rules: [{ time: 0.5, machine: 'Big press' }] },
    jobs: [{}, { machines: 'Big press', durationOn: { 'Big press': 1.5 } }],
  });

  await press(page, 'ControlOrMeta+Enter');
  await expect.poll(async () => (await app.call('runs.list', { scenarioId: id })).length).toBe(1);
  await showTab(page, 'Jobs');
  await expect(cell(page, 0, 'planMachine')).toHaveText('M1');
  await expect(cell(page, 1, 'planMachine')).toHaveText('Big press');
  await expect(cell(page, 1, 'planEnd')).toHaveText('26/03 09:00');

  await showTab(page, 'Setup');
  await button(page, 'Remove Big press').click();
  await expect(page.getByText('1 job that named only it may now run on any machine')).toBeVisible();
  expect((await savedInput(app, id)).jobs).toEqual(PRESSES.jobs);
  await press(page, 'ControlOrMeta+z');
  await expect(page.getByLabel('Name of machine 2')).toHaveValue('Big press');
});

test('the preview shows the machines that a list makes, and can pool them', async ({
  app,
  page,
}) => {
  const list = 'Order,Work centre,Due,Hours,duration@P2\nA,P1,4,4,\nB,"P1, P2",4,4,3\nC,,4,4,\n';
  await pick(page, 'orders.csv', Buffer.from(list));
  const banner = page.getByTestId('import-machines');
  await expect(banner).toContainText('2 machines will be created: P1, P2.');
  await expect(page.getByRole('columnheader', { name: 'Duration on P2' })).toBeVisible();
  await button(page, 'Plan all on one machine').click();
  await expect(control(page, 'Machine')).toHaveValue('');
  await button(page, 'Use the file’s machines').click();
  expect(await finish(app)).toMatchObject({
    machines: [{ name: 'P1' }, { name: 'P2' }],
    jobs: [{ machines: 'P1' }, { machines: 'P1|P2', durationOn: { P2: 3 } }, { id: 'C' }],
  });
});

test('a hundred machines are pasted, found, and given changeovers of their own', async ({
  app,
  page,
}) => {
  const machines = equalMachines(2).with(0, { name: 'M1', speed: 1, initialFamily: 'Steel' });
  const rules = [{ from: 'Steel', to: 'Brass', time: 1 }];
  await app.seed('Hall', { ...PRESSES, machines, changeovers: { ...PRESSES.changeovers, rules } });
  await showTab(page, 'Setup');
  const rows = equalMachines(100).map(
    ({ name }, at) => `${name}\t${1 + at / 100}\t${at % 3 ? '' : 'Mon-Sat 6-22'}`,
  );
  await paste(page.locator('main'), ['Machine\tSpeed\tHours', ...rows].join('\n'));
  await expect(page.getByRole('dialog')).toContainText('Mon-Sat 06:00-22:00');
  const input = await finish(app);
  expect(input.machines).toHaveLength(100);
  expect(input.machines[0]).toMatchObject({ initialFamily: 'Steel', shifts: [{ to: '22:00' }] });
  await button(page, 'Add a machine').click();
  await expect(page.getByLabel('Name of machine 101')).toBeInViewport();
  await page.getByLabel('Find a machine').fill('m77');
  await expect(page.getByLabel(/^Speed of/)).toHaveValue('1.76');

  await paste(page.locator('main'), 'from\tto\ttime\nSteel\tBrass\t3');
  await control(page, 'Applies on').selectOption('M77');
  expect((await finish(app)).changeovers.rules).toEqual([
    ...rules,
    { from: 'Steel', to: 'Brass', time: 3, machine: 'M77' },
  ]);
});
