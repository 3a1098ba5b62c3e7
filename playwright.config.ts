import { defineConfig } from '@playwright/test';
import type { HarnessOptions } from './tests/e2e/harness/fixtures.ts';

export default defineConfig<object, HarnessOptions>({
  testDir: 'tests/e2e',
  // The built bundles run just as they are.
  build: { external: ['**/out/**'] },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only to catch a hang: no test depends on the machine's speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  projects: [
    { name: 'browser', use: { host: 'browser' } },
    { name: 'electron', use: { host: 'electron' } },
  ],
});
