// Makes the README's picture. With `--all FOLDER`, makes every view in both themes at three sizes.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Browser, Page } from '@playwright/test';
import { DAY, MINUTE } from '../../src-core/calendar/wall-time.ts';
import { workingTimeOf } from '../../src-core/model/machines.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { PACKAGE_FOLDER } from '../../src-main/system/installation.ts';
import { datedScenario } from '../../tests/bench/dated-scenario.ts';
import { launchChromium } from '../../tests/e2e/harness/browser-driver.ts';
import { startApp, type RunningApp } from '../../tests/e2e/harness/running-app.ts';
import { FURNACE } from '../samples/furnace.ts';
import { PAINT_LINE } from '../samples/paint-line.ts';

/** The host stamps a run with the real date, so the plan starts on that day too. */
const TODAY = Math.floor(Date.now() / DAY);
const ZONE = 'Europe/London';
const VIEWS = ['Jobs', 'Plan', 'Costs', 'Runs', 'Report', 'Setup'];
/** Time for a view's charts to be drawn. */
const SETTLE_MS = 1200;

async function openSolved(app: RunningApp, name: string, input: ScenarioInput): Promise<void> {
  // Just after the plan start: the charts mark the present, and no job is yet overdue to start.
  await app.page.clock.setFixedTime((workingTimeOf(input)?.origin ?? Date.now()) + 20 * MINUTE);
  await app.seed(name, input);
  const optimise = app.page.getByRole('button', { name: 'Optimise', exact: true });
  await optimise.click();
  await app.page.getByTestId('total-cost').waitFor();
  await optimise.waitFor();
}

async function shoot(page: Page, path: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path });
  console.log(path);
}

async function shootReadme(browser: Browser): Promise<void> {
  const app = await startApp(browser, { viewport: { width: 1440, height: 820 } });
  try {
    await app.seed(FURNACE.name, FURNACE.create(TODAY, ZONE));
    await openSolved(app, PAINT_LINE.name, PAINT_LINE.create(TODAY, ZONE));
    await app.page
      .getByRole('option')
      .filter({ hasText: 'late' })
      .first()
      .getByTestId('job-name')
      .click();
    await shoot(app.page, join(PACKAGE_FOLDER, 'docs/planner/plan.png'));
  } finally {
    await app.close();
  }
}

async function shootViews(browser: Browser, folder: string, input: ScenarioInput): Promise<void> {
  const app = await startApp(browser);
  const size = input.jobs.length;
  try {
    await openSolved(app, `${size} jobs`, input);
    for (const view of VIEWS) {
      await app.page.getByRole('tab', { name: view }).click();
      for (const colorScheme of ['light', 'dark'] as const) {
        await app.page.emulateMedia({ colorScheme });
        await shoot(app.page, join(folder, `${size}-${view.toLowerCase()}-${colorScheme}.png`));
      }
    }
  } finally {
    await app.close();
  }
}

const { all: folder } = parseArgs({ options: { all: { type: 'string' } } }).values;
const browser = await launchChromium();
try {
  if (folder) {
    await shootViews(browser, folder, FURNACE.create(TODAY, ZONE));
    for (const jobs of [200, 1000]) {
      const input = datedScenario({ kind: 'steady', jobs, seed: 1, families: 4 });
      await shootViews(browser, folder, input);
    }
  } else await shootReadme(browser);
} finally {
  await browser.close();
}
