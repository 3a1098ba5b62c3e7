import { test as base, expect, type Browser } from '@playwright/test';
import { findElectron } from '../../../src-main/hosts/launch/find-electron.ts';
import { launchChromium } from './browser-driver.ts';
import { startApp, type AppOptions, type RunningApp } from './running-app.ts';

export interface HarnessOptions {
  host: 'browser' | 'electron';
}

export const test = base.extend<
  { appOptions: AppOptions; app: RunningApp },
  HarnessOptions & { launcher: Browser | string | null }
>({
  host: ['browser', { option: true, scope: 'worker' }],
  appOptions: [{}, { option: true }],
  launcher: [
    async ({ host }, use) => {
      if (host === 'electron') return use(findElectron());
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  async app({ launcher, appOptions }, use, testInfo) {
    if (!launcher) return testInfo.skip(true, 'Electron’s binary is not installed.');
    const app = await startApp(launcher, appOptions);
    await use(app);
    if (testInfo.status !== testInfo.expectedStatus) {
      await app.page
        .screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5_000 })
        .catch(() => undefined);
    }
    await app.close();
    expect(app.faults).toEqual([]);
  },
  page: ({ app }, use) => use(app.page),
});

export { expect };
