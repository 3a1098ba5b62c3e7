// Measures the window's targets in a real browser, and prints a Markdown table.
// `npm run bench:window -- --quick` tries the script itself on small plans.
// `--columns 40 --jobs 20000` gives each job columns of the planner's own, and sizes the large plan.
// `--drags` measures only the drags.
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import { defaultSettings } from '../../src-core/model/run.ts';
import { ROW_HEIGHT } from '../../src-renderer/parts/gantt/use-row-window.ts';
import { launchChromium } from '../e2e/harness/browser-driver.ts';
import { startApp } from '../e2e/harness/running-app.ts';
import { datedScenario, withColumns } from './dated-scenario.ts';
import { RULED_CASES, storeByDueDate } from './window-cases.ts';
import { frameTimes, longestFreeze, timeToShow, type Shown } from './window-probes.ts';

const {
  quick,
  drags,
  columns = 0,
  jobs: largest,
} = parseArgs({
  options: {
    drags: { type: 'boolean' },
    quick: { type: 'boolean' },
    columns: { type: 'string' },
    jobs: { type: 'string' },
  },
}).values;
const LARGE = Number(largest ?? (quick ? 200 : 10_000));
const [MEDIUM, SAMPLES, SOLVE_SECONDS] = quick ? [60, 3, 1] : [1000, 30, 10];

const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const scenarioButton = (page: Page, name: string) =>
  page.getByRole('button', { name: new RegExp(`^${name}`) });

function report(what: string, jobs: number, target: string, times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [0.5, 1].map((share) =>
    sorted[Math.round(share * (sorted.length - 1))].toFixed(0),
  );
  console.log(`| ${what} | ${jobs.toLocaleString('en')} | ${target} | ${median} | ${worst} |`);
}

const scenarioOf = (jobs: number) =>
  withColumns(datedScenario({ kind: 'steady', jobs, seed: 1, families: 4 }), Number(columns));

const costShown = (row: number): Shown => ({
  selector: '[data-testid=move-note]',
  // A refusal counts too: it is what the planner is waiting for.
  text: `Position ${row + 1}`,
});
const planRedrawn = (row: number): Shown => ({
  selector: `[role=option][aria-selected=true][aria-posinset="${row + 1}"]`,
  text: '',
});

async function drag(page: Page, shownAt: (row: number) => Shown) {
  await showTab(page, 'Plan');
  const box = await page.getByTestId('job-name').first().boundingBox();
  if (!box) throw new Error('The plan shows no job.');
  await page.mouse.move(box.x + 5, box.y + 5);
  await page.mouse.down();
  const times = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const row = 1 + (sample % 10);
    const move = () => page.mouse.move(box.x + 5, box.y + 5 + row * ROW_HEIGHT);
    times.push(await timeToShow(page, 'pointermove', shownAt(row), move));
  }
  await page.keyboard.press('Escape');
  await page.mouse.up();
  // With a job selected, the grid would open at that job's row.
  await page.keyboard.press('Escape');
  return times;
}

/** Takes the first job from lane to lane, and further along with each step. */
async function dragAcross(page: Page) {
  await showTab(page, 'Plan');
  const lanes = page.getByRole('listbox', { name: 'Machines' }).getByRole('option');
  const plot = await page.getByTestId('machine-lane').boundingBox();
  const first = await lanes.first().boundingBox();
  if (!plot || !first) throw new Error('The plan shows no lane.');
  const moveTo = (share: number, lane: number) =>
    page.mouse.move(plot.x + share * plot.width, first.y + (lane + 0.5) * first.height);
  const name = await page.getByTestId('job-name').first().boundingBox();
  if (!name) throw new Error('The plan shows no job.');
  await page.mouse.move(name.x + 5, name.y + 5);
  await page.mouse.down();
  await moveTo(0.1, 0);
  const times = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const lane = (sample + 1) % 4;
    const shown = { ...costShown(0), text: `M${lane + 1}, position` };
    times.push(
      await timeToShow(page, 'pointermove', shown, () =>
        moveTo(0.1 + (0.8 * sample) / SAMPLES, lane),
      ),
    );
  }
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return times;
}

async function edit(page: Page) {
  await showTab(page, 'Jobs');
  const selector = '.ag-row[row-index="0"] [col-id="tardinessCost"]';
  const times = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const text = String(101 + sample);
    await page.locator(selector).click();
    await page.keyboard.type(text, { delay: 30 });
    const enter = () => page.keyboard.press('Enter');
    times.push(await timeToShow(page, 'keydown', { selector, text }, enter));
  }
  return times;
}

async function open(page: Page, tab: string, shown: Shown) {
  const times = [];
  for (let sample = 0; sample < Math.min(SAMPLES, 5); sample++) {
    await scenarioButton(page, 'Medium').click();
    await page.getByRole('heading', { name: 'Medium' }).waitFor();
    await showTab(page, tab);
    await page.waitForTimeout(500);
    const click = () => scenarioButton(page, 'Large').click();
    times.push(await timeToShow(page, 'pointerdown', shown, click));
  }
  return times;
}

async function solve(page: Page) {
  const optimise = page.getByRole('button', { name: 'Optimise', exact: true });
  return longestFreeze(page, async () => {
    await optimise.click();
    await page.getByRole('button', { name: 'Stop', exact: true }).waitFor();
    await optimise.waitFor();
  });
}

async function measureTheRest(page: Page) {
  report('Longest freeze during a solve', MEDIUM, 'none', [await solve(page)]);
  report('An edit shows', MEDIUM, '100 ms', await edit(page));

  const grid = {
    // The grid counts its heading, and the empty row for a new job.
    selector: `[aria-rowcount="${LARGE + 2}"] .ag-cell`,
    text: '',
  };
  report('A scenario opens on its jobs', LARGE, '2,000 ms', await open(page, 'Jobs', grid));
  report(
    'A frame of scrolling the jobs',
    LARGE,
    'smooth',
    await frameTimes(page, '.ag-root', 4 * SAMPLES),
  );
  const gantt = { selector: `[role=option][aria-setsize="${LARGE}"]`, text: '' };
  report('A scenario opens on its plan', LARGE, '2,000 ms', await open(page, 'Plan', gantt));
  report(
    'A frame of scrolling the plan',
    LARGE,
    'smooth',
    await frameTimes(page, '.gantt', 4 * SAMPLES),
  );
  report('Longest freeze during a solve', LARGE, 'none', [await solve(page)]);
  report('An edit shows', LARGE, '–', await edit(page));
}

const browser = await launchChromium();
const app = await startApp(browser);
try {
  const { page } = app;
  const { cores } = await app.call('session.info', {});
  const value = { ...defaultSettings(cores), timeLimit: SOLVE_SECONDS };
  await app.call('preferences.set', { key: 'solveSettings', value });
  await storeByDueDate(app, 'Large', scenarioOf(LARGE));
  await storeByDueDate(app, 'Medium', scenarioOf(MEDIUM));
  await app.reload();

  console.log('| Measure | Jobs | Target | Median, ms | Worst, ms |\n|---|--:|---|--:|--:|');
  report('A drag shows its new cost', MEDIUM, '50 ms', await drag(page, costShown));
  report('A drag has redrawn the plan', MEDIUM, '–', await drag(page, planRedrawn));
  if (!drags) await measureTheRest(page);
  for (const [name, change] of Object.entries(RULED_CASES)) {
    const input = change(scenarioOf(MEDIUM));
    await app.call('preferences.set', {
      key: 'lastScenario',
      value: await storeByDueDate(app, name, input),
    });
    await app.reload();
    const times = input.machines ? await dragAcross(page) : await drag(page, costShown);
    report(`A drag shows its new cost, ${name}`, MEDIUM, '100 ms', times);
  }
} finally {
  await app.close();
  await browser.close();
}
