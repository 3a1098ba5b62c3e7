import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { expect, test } from './harness/fixtures.ts';
import { offersDialog } from './offers-dialog.ts';
import { openPlan } from './plan-page.ts';

// Each takes a working day and is due on the first, so it costs 8 times its rate for each job before it.
const BACKWARDS = newScenarioInput({
  currency: 'EUR',
  calendar: {
    start: '2099-03-02T06:00',
    zone: 'Europe/Warsaw',
    unit: 'hours',
    hoursPerDay: 8,
    shifts: [{ days: [1, 2, 3, 4, 5], from: '06:00', to: '14:00' }],
    exceptions: [],
  },
  jobs: (
    [
      ['Axle', '2099-03-02', 1],
      ['Boom', '2099-03-02', 2],
      ['Cam', '2099-03-02', 3],
      ['Drum', '2099-03-02', 10],
    ] as const
  ).map(([id, due, tardinessCost], at) => ({
    key: at + 1,
    id,
    due,
    maxDuration: 8,
    tardinessCost,
  })),
});

test('with a published plan, Optimise offers three, and the chosen one becomes the run', async ({
  app,
  page,
}) => {
  const plan = await openPlan(app, BACKWARDS);
  const [{ id: runId, scenarioId }] = await plan.runs();
  await app.call('runs.publish', { scenarioId, runId });
  await app.reload();
  const { dialog, card, enter, use } = offersDialog(page);
  const totals = dialog.getByTestId('offer-total');

  await plan.button('Optimise').click();
  await expect(totals).toHaveText([/304/, /80/, /80/]);
  await expect(card('Best')).toContainText('Nothing better than “Few changes”');
  await enter('Most jobs to move', '1.5');
  await expect(dialog.getByRole('alert')).toContainText('whole number');
  await enter('Most jobs to move', '1');
  await expect(totals).toHaveText([/304/, /112/, /80/]);
  await expect(card('Few changes')).toContainText(
    /Jobs moved\s*1Drum.*another day\s*4.*Newly late\s*1Axle/,
  );
  await plan.expectAccessible();
  await page.setViewportSize({ width: 911, height: 512 });
  await expect(card('Few changes').getByRole('button')).toBeInViewport({ ratio: 1 });
  await card('Few changes').getByText('Jobs moved').click();
  await expect(card('Few changes').getByRole('button')).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 1280, height: 720 });

  await enter('Frozen period', '16');
  await expect(dialog).toContainText('Holds 2 jobs');
  await expect(totals).toHaveText([/304/, /248/, /248/]);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await plan.expectRuns(1);

  await app.reload();
  await page.getByRole('tab', { name: 'Plan' }).click();
  await plan.button('Optimise').click();
  await dialog.getByLabel('Publish the plan').check();
  await use('Few changes');
  await expect(plan.names).toHaveText(['Axle', 'Boom', 'Drum', 'Cam']);
  const [chosen] = await plan.runs();
  expect(chosen).toMatchObject({ name: 'Run 2: few changes', method: 'best', total: 248 });
  await expect
    .poll(() => app.call('scenarios.get', { id: scenarioId }))
    .toMatchObject({ publishedRunId: chosen.id });

  await plan.button('Optimise').click();
  await plan.button('Search freely').click();
  await plan.expectRuns(3);
  await expect(plan.names).toHaveText(['Drum', 'Cam', 'Boom', 'Axle']);

  await test.step('a breakdown in the frozen period puts a promise out of its reach', async () => {
    const { input, revision } = await app.call('scenarios.get', { id: scenarioId });
    const jobs = input.jobs.with(2, { ...input.jobs[2], latestEnd: '2099-03-05' });
    await app.call('scenarios.save', { id: scenarioId, revision, input: { ...input, jobs } });
    await app.reload();
    await app.chooseFromMenu('plan.breakdown');
    await page.getByLabel('Down until').fill('04/03/2099 06:00');
    await page.getByLabel('Down until').press('Enter');
    await plan.button('Replan').click();
    await expect(dialog).toContainText('Holds 2 jobs');
    await dialog.getByRole('button', { name: 'Try with nothing frozen' }).click();
    await expect(totals).toHaveCount(2);
    await expect(card('Keep the order')).toContainText(/No plan was found.*“Cam”/);
    await expect(card('Keep the order').getByRole('button')).toHaveCount(0);
    await use('Few changes');
    await expect(plan.names).toHaveText(['Cam', 'Axle', 'Boom', 'Drum']);
  });
});
