import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { EVENT_CHANNEL } from '../../src-main/hosts/electron/channels.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { loadMain, openWindow } from '../main/hosts/electron/launch.ts';
import { expect, test } from './harness/fixtures.ts';
import { cell } from './job-grid.ts';

/** Gives a real page what Electron would: app:// and the built preload script, joined to the fake. */
async function attach(page: Page, fake: Awaited<ReturnType<typeof loadMain>>) {
  const { window, invokeFrom } = await openWindow(fake);
  const server = createServer(async ({ url }, response) => {
    const served = await fake.fetch(`app://dueline${url}`);
    response.writeHead(served.status, Object.fromEntries(served.headers)).end(await served.bytes());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  await page.exposeFunction('invoke', invokeFrom.bind(null, {}));
  await page.addInitScript(`{
    const require = () => ({
      contextBridge: { exposeInMainWorld: (name, api) => (window[name] = api) },
      ipcRenderer: {
        invoke: (...args) => window.invoke(...structuredClone(args)),
        on: (channel, listener) => (window[channel] = listener),
      },
    });
    ${readFileSync(String(window.options.webPreferences?.preload), 'utf8')}
  }`);
  window.contents.renderer.on(EVENT_CHANNEL, (_, event) => {
    page
      .evaluate(`window['${EVENT_CHANNEL}']({}, ${JSON.stringify(event)})`)
      .catch(() => undefined);
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return window;
}

test('the renderer works over the Electron host’s own bridge, menu and dialogs', async ({
  launcher,
}, testInfo) => {
  if (typeof launcher === 'string' || !launcher)
    return test.skip(true, 'The other tests use the real Electron.');
  const folder = testInfo.outputPath('data');
  mkdirSync(folder, { recursive: true });
  const fake = await loadMain(folder);
  const page = await launcher.newPage();
  const window = await attach(page, fake);
  async function choose(id: string) {
    const item = fake.menuItems().find((candidate) => candidate.id === id);
    await expect.poll(() => item?.enabled).toBe(true);
    (item?.click as CallableFunction)();
  }

  await page.getByRole('button', { name: 'Print shop' }).click();
  await expect(page.getByTestId('total-cost')).toBeVisible();
  await expect(page.getByRole('menubar')).toHaveCount(0);
  await choose('report.pdf');
  await expect.poll(() => fake.seen.saveDialogs.at(0)?.defaultPath).toMatch(/Print shop.*\.pdf$/);

  await choose('view.jobs');
  await cell(page, 0, 'id').dblclick();
  await cell(page, 0, 'id').locator('input').fill('Last word');
  window.close();
  await fake.exited;
  await page.close();
  const { scenarios, close } = await openStore(folder);
  expect([scenarios.get(1).input.jobs[0].id, fake.seen.questions]).toEqual(['Last word', []]);
  close();
});
