import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser } from '@playwright/test';
import { COMMANDS, MENUS } from '../../../src-core/contract/commands.ts';
import { findChromium } from '../../../src-main/hosts/browser/find-chromium.ts';
import type { Driver, LaunchOptions } from './driver.ts';
import { findHeadlessShell } from './headless-shell.ts';
import { startHostProcess } from './host-process.ts';
import { post } from './requests.ts';

/** An installed browser, or else Playwright's own. */
const chromiumPath = () => findChromium() ?? chromium.executablePath();

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findHeadlessShell() ?? chromiumPath() });
}

export async function launchInBrowser(
  browser: Browser,
  { dataFolder, outputFolder, ...contextOptions }: LaunchOptions,
): Promise<Driver> {
  const [host, context] = await Promise.all([
    startHostProcess(dataFolder, { chromium: chromiumPath(), locale: contextOptions.locale }),
    browser.newContext({ ...contextOptions, permissions: ['clipboard-read', 'clipboard-write'] }),
  ]);
  const page = await context.newPage();

  return {
    page,
    pid: host.pid,
    async chooseFromMenu(command) {
      const menu = MENUS.find(({ groups }) => groups.flat().includes(command));
      await page.getByRole('menuitem', { name: menu?.label, exact: true }).click();
      await page.getByRole('menuitem', { name: COMMANDS[command].label, exact: true }).click();
    },
    async load() {
      await page.goto(host.url);
    },
    send: (name, json) => post(host.url, name, json),
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const name = download.suggestedFilename();
      const path = join(outputFolder, name);
      await download.saveAs(path);
      return { name, path };
    },
    async quit() {
      // Nobody answers the browser's question in less than a second.
      page.on('dialog', (dialog) => setTimeout(1_000).then(() => dialog.accept()));
      if (!page.isClosed())
        await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
      await host.stop();
    },
    kill: () => host.stop('SIGKILL'),
    async dispose() {
      await Promise.all([context.close(), host.stop('SIGKILL')]);
    },
  };
}
