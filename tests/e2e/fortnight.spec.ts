import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { workingTimeOf } from '../../src-core/model/machines.ts';
import { defaultSettings, type RunRecord } from '../../src-core/model/run.ts';
import { expect, test } from './harness/fixtures.ts';
import { control, drop, finish, stored } from './import-dialog.ts';
import { offersDialog } from './offers-dialog.ts';
import { planPage } from './plan-page.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/fortnight/${name}`, import.meta.url));

/** Each job with its start and end as the shop's clock shows them. */
function timetable({ input, solution }: RunRecord) {
  const { write } = workingTimeOf(input);
  return solution.schedule.jobs.map((job) => ({
    ...job,
    from: write(job.start, 'start').slice(0, 16),
    to: write(job.end, 'end').slice(0, 16),
  }));
}

type Timetable = ReturnType<typeof timetable>;

const BOOTHS = ['PAINT-1', 'PAINT-2'];
const on = (booth: string, plan: Timetable) => plan.filter(({ machine }) => machine === booth);
const names = (plan: Timetable) => plan.map(({ id }) => id);

/** The jobs of both plans, less the longest sequence that they have in common on each machine. */
function movesBetween(before: Timetable, after: Timetable) {
  const inBoth = names(after).filter((id) => names(before).includes(id));
  return BOOTHS.reduce((moves, booth) => {
    const earlier = names(on(booth, before));
    const places = on(booth, after)
      .map(({ id }) => earlier.indexOf(id))
      .filter((place) => place >= 0);
    const lengths: number[] = [];
    for (const place of places)
      lengths.push(1 + Math.max(0, ...lengths.filter((_, at) => places[at] < place)));
    return moves - Math.max(0, ...lengths);
  }, inBoth.length);
}

test.use({ appOptions: { timezoneId: 'Europe/Warsaw', viewport: { width: 1366, height: 768 } } });

test('a paint shop with two booths lives through a fortnight', async ({ app, page }) => {
  test.slow();
  const settings = { ...defaultSettings(1), timeLimit: null, iterations: 20 };
  await app.call('preferences.set', { key: 'solveSettings', value: settings });
  const itIs = (time: string) => page.clock.setSystemTime(new Date(`${time}+01:00`));
  await itIs('2027-01-04T05:30');
  await app.reload();

  const dialog = page.getByRole('dialog');
  const { button, whatIf } = planPage(page);
  const offers = offersDialog(page);
  const runs = () => app.call('runs.list', { scenarioId: 1 });
  const publishedId = async () => (await app.call('scenarios.get', { id: 1 })).publishedRunId;
  const newest = async () => timetable(await app.call('runs.get', { id: (await runs())[0].id }));
  async function enter(label: string, text: string) {
    await dialog.getByLabel(label, { exact: true }).fill(text);
    await dialog.getByLabel(label, { exact: true }).press('Enter');
  }
  async function publish(offer: string) {
    const before = await publishedId();
    await offers.dialog.getByLabel('Publish the plan').check();
    await offers.use(offer);
    await expect(offers.dialog).toBeHidden();
    expect(await publishedId()).not.toBe(before);
    return newest();
  }
  let plan: Timetable = [];

  await test.step('import', async () => {
    await expect(page.getByRole('button', { name: /^Open/ })).toBeVisible();
    await drop(page, 'week-1.xlsx', fixture('week-1.xlsx'));
    await dialog.getByLabel('Plan start').fill('04/01/2027 06:00');
    await control(page, 'Time zone').selectOption('Europe/Warsaw');
    await dialog.getByLabel('Working hours').fill('Mon-Fri 06:00-22:00');
    await dialog.getByLabel('Working hours').press('Enter');
    await finish(app);
    await drop(page, 'changeovers.tsv', fixture('changeovers.tsv'));
    await finish(app);
    await page.getByRole('tab', { name: 'Setup' }).click();
    await button('Add exception').click();
    const holiday = page.getByRole('row').filter({ has: page.getByLabel('Kind') });
    for (const [label, text] of [
      ['Name', 'Epiphany'],
      ['To', '06/01/2027'],
      ['From', '06/01/2027'],
    ]) {
      await holiday.getByLabel(label, { exact: true }).fill(text);
      await holiday.getByLabel(label, { exact: true }).press('Enter');
    }
    expect((await stored(app)).jobs).toHaveLength(125);
  });

  await test.step('publish', async () => {
    await button('Optimise').click();
    await expect.poll(runs).toHaveLength(1);
    await button('Publish this plan').click();
    await expect(page.getByText('This is the published plan')).toBeVisible();
    plan = await newest();
    expect(plan.filter(({ from }) => from.startsWith('2027-01-06'))).toEqual([]);
  });

  await test.step('overrun', async () => {
    const now = '2027-01-05T10:07';
    await itIs(now);
    const running = on('PAINT-1', plan).find(({ to }) => to > now);
    await app.chooseFromMenu('plan.replan');
    await dialog.getByLabel('Running now on PAINT-1').selectOption(running.id);
    await enter('Hours left on PAINT-1', '5');
    await button('Replan').click();
    const next = await publish('Keep the order');
    expect(on('PAINT-1', next)[0]).toMatchObject({
      id: running.id,
      to: '2027-01-05T15:07',
      changeoverTime: 0,
    });
    expect(names(next).sort()).toEqual(names(plan.filter(({ to }) => to > now)).sort());
    expect(movesBetween(plan, next)).toBe(0);
    plan = next;
  });

  await test.step('breakdown', async () => {
    await itIs('2027-01-07T09:00');
    await app.chooseFromMenu('plan.breakdown');
    await enter('Down until', '07/01/2027 18:00');
    await button('Replan').click();
    await offers.enter('Most jobs to move', '5');
    const next = await publish('Few changes');
    expect(on('PAINT-1', next).filter(({ to }) => to <= '2027-01-07T18:00')).toEqual([]);
    expect(movesBetween(plan, next)).toBeLessThanOrEqual(5);
    plan = next;
  });

  await test.step('rush order', async () => {
    await button('Promise a new order…').click();
    await dialog.getByLabel('Name').fill('RUSH-1');
    await dialog.getByLabel('Duration in hours').fill('3');
    await dialog.getByLabel('Wanted by').fill('12/01/2027 14:00');
    await dialog.getByLabel('Family').selectOption('Black');
    await dialog.getByLabel('Machine').selectOption('PAINT-1');
    await button('Find dates').click();
    await whatIf.getByRole('button', { name: 'Accept' }).click();
    await expect.poll(runs).toHaveLength(4);
    expect(movesBetween(plan, await newest())).toBe(0);
    await button('Optimise').click();
    plan = await publish('Keep the order');
    await page.getByRole('tab', { name: 'Jobs' }).click();
    await page.getByPlaceholder('Find in any column').fill('RUSH-1');
    const due = page.locator('.ag-cell[col-id=due]').filter({ hasText: '14:00' });
    expect(await due.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
    expect(plan.find(({ id }) => id === 'RUSH-1').to <= '2027-01-12T14:00').toBe(true);
  });

  await test.step('re-import', async () => {
    await itIs('2027-01-11T06:00');
    await drop(page, 'week-2.xlsx', fixture('week-2.xlsx'));
    await expect(
      dialog.getByRole('region', { name: 'New', exact: true }).getByRole('row'),
    ).toHaveCount(25);
    const { jobs } = await finish(app);
    expect(jobs.find(({ id }) => id === 'RUSH-1')).toHaveProperty('latestEnd');
  });

  await test.step('replan', async () => {
    await button('Optimise').click();
    await expect(offers.dialog).toContainText('should have started by now');
    await offers.dialog.getByRole('button', { name: 'Replan from now…' }).click();
    await expect(dialog).toContainText('the last import still listed them as open');
    await expect(dialog.getByRole('status').last()).toContainText(/^\s*0 jobs finished/);
    await dialog.getByLabel('Running now on PAINT-1').selectOption('Nothing');
    await button('Replan').click();
    await offers.enter('Most jobs to move', '15');
    await offers.enter('Frozen period', '16');
    await expect(offers.dialog.getByTestId('offer-total')).toHaveCount(3);
    await expect(page.getByTestId('past')).toHaveCount(0);
    const shown = await offers.card('Few changes').innerText();
    await offers.use('Few changes');
    await expect(offers.dialog).toBeHidden();

    const next = await newest();
    const moves = movesBetween(plan, next);
    expect(shown).toMatch(new RegExp(`Jobs moved\\s+${moves}\\s`));
    expect(moves).toBeGreaterThan(0);
    expect(moves).toBeLessThanOrEqual(15);
    const frozen = plan.filter(({ id, from }) => from < '2027-01-12' && names(next).includes(id));
    expect(frozen.length).toBeGreaterThan(1);
    for (const booth of BOOTHS) {
      const held = names(on(booth, frozen));
      expect(names(on(booth, next)).slice(0, held.length)).toEqual(held);
    }
    expect(next.filter(({ to }) => to <= '2027-01-11T06:00')).toEqual([]);
    expect(next.filter(({ id, to }) => id === 'RUSH-1' && to > '2027-01-12T14:00')).toEqual([]);
    plan = next;
  });

  await test.step('print', async () => {
    await page.getByRole('tab', { name: 'Report' }).click();
    const saved = await app.savedFile(() => button('Save as PDF…').click());
    const { text: pages } = await extractText(new Uint8Array(readFileSync(saved.path)));
    expect(pages.filter((text) => !/Draft/i.test(text))).toEqual([]);
    expect(pages.join(' ')).toMatch(/Changes since published run 5/);
    const list = pages.filter((text) => text.includes('Dispatch list')).join(' ');
    for (const booth of BOOTHS) {
      const places = on(booth, plan).map(({ id }) => list.indexOf(id));
      expect(places).not.toContain(-1);
      expect(places).toEqual(places.toSorted((a, b) => a - b));
    }
  });
});
