import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { openPlan, planPage } from './plan-page.ts';

const calendar = {
  start: '2031-03-07T08:00',
  zone: 'UTC',
  unit: 'hours',
  hoursPerDay: 8,
  shifts: parseWorkingHours('Mon-Fri 08:00-16:00'),
  exceptions: [],
};
const tab = (page, name) => page.getByRole('tab', { name }).click();
const numbered = (rows) => rows.map((row, index) => ({ key: index + 1, ...row }));

async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Tab');
}

test('the goal is chosen beside Optimise, and with no money figures nothing speaks of money', async ({
  app,
  page,
}) => {
  const jobs = numbered([
    { id: 'Big', due: 4, maxDuration: 4, priority: 'Critical' },
    { id: 'Short', due: 4, maxDuration: 2 },
    { id: 'Brief', due: 4, maxDuration: 2 },
  ]);
  const plan = await openPlan(app, newScenarioInput({ jobs }));
  await expect(page.getByTestId('on-time')).toContainText('1 of 3');
  await expect(page.getByLabel('Lateness counts')).toHaveCount(0);

  await page.getByLabel('Goal').selectOption('Most orders on time');
  await plan.button('Optimise').click();
  await plan.expectRuns(2);
  await expect(page.getByTestId('on-time')).toContainText('2 of 3');
  await expect(page.getByTestId('gap-words')).toContainText('it is proven that no plan has fewer');
  await plan.name('Big').click();
  await expect(plan.jobPanel).toContainText(/Why late.*some of it must be late. It gave way to/);
  await plan.expectAccessible();

  const panel = page.getByRole('tabpanel');
  await expect(panel).not.toContainText(/cost|money/i, { useInnerText: true });
  await tab(page, 'Costs');
  await expect(page.getByRole('table', { name: 'Late jobs' })).toContainText('Big');
  await expect(panel).not.toContainText(/cost|money/i, { useInnerText: true });
  await tab(page, 'Runs');
  await expect(page.getByRole('row', { name: /2 of 3/ })).toContainText('4 late');
  await plan.button('Compare').click();
  await expect(page.getByText('B has 1 fewer late job.')).toBeVisible();
  await expect(page.getByRole('row', { name: /Goal/ })).toContainText(
    /Least lateness.*Most orders on time/,
  );
  await page.getByRole('radio', { name: 'Jobs that moved' }).click();
  await expect(panel).toContainText('Big');
  await expect(panel).not.toContainText(/cost|money/i, { useInnerText: true });
});

test('lateness by the clock and jobs that cannot pause are chosen in Setup', async ({
  app,
  page,
}) => {
  const jobs = numbered([
    { id: 'Charge', release: '2031-03-07T12:00', due: '2031-03-07', maxDuration: 6 },
  ]);
  const plan = await openPlan(app, newScenarioInput({ jobs, calendar }));
  const before = await plan.stored();
  await expect(page.getByTestId('late')).toHaveText('2');

  await tab(page, 'Setup');
  await page.getByLabel('Lateness counts').selectOption('By the clock');
  await page.getByLabel('At a break').selectOption('No job may pause');
  await plan.button('Optimise').click();
  await plan.expectRuns(2);
  await expect(page.getByTestId('late')).toHaveText('70');
  await plan.name('Charge').click();
  await expect(plan.jobPanel).toContainText(
    'waits for the first stretch of work that is long enough',
  );

  await tab(page, 'Setup');
  await page.getByLabel('Lateness counts').selectOption('Working time only');
  await page.getByLabel('At a break').selectOption('A job may pause');
  await expect.poll(plan.stored).toEqual(before);
});

test('latest ends that conflict are named', async ({ app, page }) => {
  const jobs = numbered(
    ['Axle', 'Boom'].map((id) => ({ id, due: 9, maxDuration: 4, latestEnd: 6 })),
  );
  await app.seed('Promises', newScenarioInput({ jobs }));
  await planPage(page).button('Optimise').click();
  await expect(
    page.getByText('The latest ends of “Axle” and “Boom” cannot both be kept'),
  ).toBeVisible();
  await expect(planPage(page).button('Optimise')).toBeEnabled();
});

test.describe('what really happened', () => {
  const changeovers = { rules: [], defaultTime: 1, defaultCost: 0, initialFamily: 'Red' };
  const jobs = numbered([
    { id: 'Axle', due: '2031-03-07T10:00', maxDuration: 2, family: 'Red' },
    { id: 'Boom', due: '2031-03-07T14:00', maxDuration: 2, family: 'Blue', quantity: 200 },
    { id: 'Cog', due: '2031-03-10', maxDuration: 3, family: 'Red' },
  ]);
  const input = newScenarioInput({ jobs, calendar, changeovers });

  test('a promise in a plan that has begun leads to Replan, where an overrun is counted in pieces', async ({
    app,
    page,
  }) => {
    await page.clock.setSystemTime('2031-03-07T14:30Z');
    const plan = await openPlan(app, input);
    await expect(page.getByTestId('past')).toContainText('3 jobs should have started by now');
    await plan.button('Promise a new order…').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Replan from now…' }).click();

    await page.getByRole('checkbox', { name: 'Boom' }).uncheck();
    await enter(page, 'Pieces left', '50');
    await expect(page.getByLabel('Hours left')).toHaveValue('0.5');
    await expect(page.getByRole('dialog')).toContainText('1 not begun that will be planned again');
    await plan.expectAccessible();
    await plan.button('Replan').click();
    await plan.expectRuns(2);
    const { solution } = await app.call('runs.get', { id: (await plan.runs())[0].id });
    expect(solution.schedule.jobs[0]).toMatchObject({
      id: 'Boom',
      start: 0,
      end: 0.5,
      changeoverTime: 0,
    });
    await expect(page.getByTestId('past')).toHaveCount(0);
  });

  test('one of two machines goes down in one step, and the other takes its work', async ({
    app,
    page,
  }) => {
    await page.clock.setSystemTime('2031-03-07T09:00Z');
    const machines = ['Left', 'Right'].map((name) => ({ name, speed: 1 }));
    const plan = await openPlan(app, { ...input, machines });
    await app.chooseFromMenu('plan.breakdown');
    await page.getByLabel('Machine that is down').selectOption('Left');
    await enter(page, 'Down until', '14/03/2031 08:00');
    await expect(page.getByLabel('Hours left on Left')).toHaveValue('1');
    await plan.button('Replan').click();
    await plan.expectRuns(2);

    const { solution } = await app.call('runs.get', { id: (await plan.runs())[0].id });
    expect(solution.schedule.jobs.map(({ machine }) => machine)).toEqual([
      'Right',
      'Right',
      'Right',
    ]);
    expect((await plan.stored()).machines[0].exceptions).toMatchObject([
      { kind: 'maintenance', from: '2031-03-07T09:00', to: '2031-03-14T08:00' },
    ]);
    await plan.button('Undo').click();
    await expect.poll(plan.stored).toEqual({ ...input, machines });
  });
});
