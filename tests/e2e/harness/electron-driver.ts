import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect } from '@playwright/test';
import type { Bridge } from '../../../src-core/contract/api.ts';
import { PACKAGE_FOLDER } from '../../../src-main/system/installation.ts';
import type { Driver, LaunchOptions } from './driver.ts';

export async function launchInElectron(
  executablePath: string,
  { dataFolder, outputFolder, locale, timezoneId, viewport }: LaunchOptions,
): Promise<Driver> {
  const electron = await _electron.launch({
    executablePath,
    args: [PACKAGE_FOLDER, `--lang=${locale}`],
    env: { ...process.env, DUELINE_DATA_DIR: dataFolder },
    locale,
    timezoneId,
  });
  // `--lang` sets only the display language.
  await electron.evaluate(({ app }, region) => void (app.getSystemLocale = () => region), locale);
  const child = electron.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const page = await electron.firstWindow();
  await page.waitForLoadState();
  await page.setViewportSize(viewport);

  async function kill() {
    // On Windows the child is a shell, so the app is ended from inside.
    await electron.evaluate(() => process.kill(process.pid, 'SIGKILL')).catch(() => undefined);
    await exited;
  }

  return {
    page,
    pid: await electron.evaluate(() => process.pid),
    async chooseFromMenu(command) {
      const clickIfEnabled = () =>
        electron.evaluate(({ Menu }, id) => {
          const item = Menu.getApplicationMenu()?.getMenuItemById(id);
          if (item?.enabled) item.click();
          return item?.enabled;
        }, command);
      await expect.poll(clickIfEnabled).toBe(true);
    },
    async load() {
      await page.reload();
    },
    send: (name, json) =>
      page.evaluate(
        ([name, json]) => (window as unknown as { dueline: Bridge }).dueline.call(name, json),
        [name, json] as const,
      ),
    async savedFile(action) {
      const folder = mkdtempSync(join(outputFolder, 'saved-'));
      // Playwright cannot reach a native dialog, so this answers it with the suggested name.
      await electron.evaluate(({ dialog }, folder) => {
        dialog.showSaveDialog = async (...args: unknown[]) => {
          const { defaultPath } = args.at(-1) as { defaultPath: string };
          return { canceled: false, filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}` };
        };
      }, folder);
      await action();
      const saved = () => readdirSync(folder).filter((name) => !name.endsWith('.tmp'));
      await expect.poll(saved).toHaveLength(1);
      const [name] = saved();
      return { name, path: join(folder, name) };
    },
    async quit() {
      await electron.evaluate(({ app }) => app.quit()).catch(() => undefined);
      await exited;
    },
    kill,
    dispose: kill,
  };
}
