import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import type { CommandId } from '../../../src-core/contract/commands.ts';
import type { Scenario } from '../../../src-core/contract/scenarios.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { launchInBrowser } from './browser-driver.ts';
import type { Driver, LaunchOptions, SavedFile } from './driver.ts';
import { launchInElectron } from './electron-driver.ts';
import { typedCall, type Call } from './requests.ts';

export type AppOptions = Partial<Pick<LaunchOptions, 'locale' | 'timezoneId' | 'viewport'>>;

export interface RunningApp {
  /** A new page after each restart. */
  readonly page: Page;
  /** Of the main process. */
  readonly pid: number;
  dataFolder: string;
  /** Uncaught errors, breaches of the content policy, and requests to any other address. */
  faults: string[];
  /** A request straight to main, to arrange or check what is stored. */
  call: Call;
  /** Stores a scenario, and shows it. */
  seed(name: string, input: ScenarioInput): Promise<Scenario>;
  reload(): Promise<void>;
  /** From the native menu or the page's own, whichever the host has. */
  chooseFromMenu(command: CommandId): Promise<void>;
  /** The file that `action` makes the app save. */
  savedFile(action: () => Promise<unknown>): Promise<SavedFile>;
  /** Quits, unless it was killed, and starts again on the same data. */
  restart(whileStopped?: () => unknown): Promise<Page>;
  kill(): Promise<void>;
  close(): Promise<void>;
}

/** Starts the built app on a fresh data folder, in a browser or in the Electron binary named. */
export async function startApp(
  host: Browser | string,
  options: AppOptions = {},
): Promise<RunningApp> {
  const folder = mkdtempSync(join(tmpdir(), 'dueline-e2e-'));
  const launchOptions: LaunchOptions = {
    dataFolder: join(folder, 'data'),
    outputFolder: join(folder, 'saved'),
    locale: options.locale ?? 'en-GB',
    timezoneId: options.timezoneId ?? 'Europe/London',
    viewport: options.viewport ?? { width: 1280, height: 720 },
  };
  mkdirSync(launchOptions.outputFolder);
  const faults: string[] = [];

  async function launch(): Promise<Driver> {
    const launched = await (typeof host === 'string'
      ? launchInElectron(host, launchOptions)
      : launchInBrowser(host, launchOptions));
    launched.page.context().setDefaultTimeout(60_000);
    watchForFaults(launched.page, faults);
    await loadFully(launched);
    return launched;
  }

  let driver = await launch();
  let isKilled = false;
  const call = typedCall((name, json) => driver.send(name, json));

  return {
    get page() {
      return driver.page;
    },
    get pid() {
      return driver.pid;
    },
    dataFolder: launchOptions.dataFolder,
    faults,
    call,
    async seed(name, input) {
      const scenario = await call('scenarios.create', { name, input });
      await call('preferences.set', { key: 'lastScenario', value: scenario.id });
      await loadFully(driver);
      return scenario;
    },
    reload: () => loadFully(driver),
    chooseFromMenu: (command) => driver.chooseFromMenu(command),
    savedFile: (action) => driver.savedFile(action),
    async restart(whileStopped) {
      if (!isKilled) await driver.quit();
      await driver.dispose();
      await whileStopped?.();
      driver = await launch();
      isKilled = false;
      return driver.page;
    },
    async kill() {
      isKilled = true;
      await driver.kill();
    },
    async close() {
      await driver.dispose();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** A window that is still starting would open, and remember, whichever scenario a test stores first. */
async function loadFully(driver: Driver): Promise<void> {
  await driver.load();
  await driver.page.getByLabel('Notifications').waitFor({ state: 'attached' });
  await driver.page.getByText('Opening your scenarios…').waitFor({ state: 'detached' });
}

function watchForFaults(page: Page, faults: string[]): void {
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
  });
  page.on('request', (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|app:|data:|blob:|about:)/.test(request.url()))
      faults.push(`Request to ${request.url()}`);
  });
}
