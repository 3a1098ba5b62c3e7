import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser, Page } from '@playwright/test';
import { defaultCalendar } from '../../src-core/edit/default-calendar.ts';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { EVENT_CHANNEL } from '../../src-main/hosts/electron/channels.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { loadMain, openWindow } from '../main/hosts/electron/launch.ts';
import { expect, test as base } from './harness/fixtures.ts';
import { cell, press, THREE_JOBS, typeIn } from './job-grid.ts';

/** Gives a real page what Electron would: app:// and the built preload script, joined to the fake. */
async function attach(page: Page, fake: Awaited<ReturnType<typeof loadMain>>) {
  const { window, call, invokeFrom } = await openWindow(fake);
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
  // Playwright's own `evaluate` counts as a gesture, which a message from main does not.
  const devTools = await page.context().newCDPSession(page);
  const evaluate = async (expression: string, userGesture = false) =>
    (await devTools.send('Runtime.evaluate', { expression, userGesture })).result.value;
  window.contents.evaluate = evaluate;
  window.contents.renderer.on(EVENT_CHANNEL, (_, event) => {
    evaluate(`window['${EVENT_CHANNEL}']({}, ${JSON.stringify(event)})`).catch(() => undefined);
  });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return { window, call, evaluate };
}

const test = base.extend<{
  system: { regionalFormat?: string; userAgent?: string };
  electron: Awaited<ReturnType<typeof start>>;
}>({
  system: [{}, { option: true }],
  async electron({ launcher, system }, use, testInfo) {
    if (typeof launcher === 'string' || !launcher)
      return testInfo.skip(true, 'The other tests use the real Electron.');
    const started = await start(launcher, testInfo.outputPath('data'), system);
    await use(started);
    await started.page.close();
    started.window.destroy();
    await started.fake.exited;
  },
});

/** The display language is American English, whatever the regional format. */
async function start(browser: Browser, folder: string, { userAgent, regionalFormat }) {
  mkdirSync(folder, { recursive: true });
  const fake = await loadMain(folder, { regionalFormat });
  const page = await browser.newPage({ locale: 'en-US', userAgent });
  const attached = await attach(page, fake);
  async function choose(id: string) {
    const item = fake.menuItems().find((candidate) => candidate.id === id);
    await expect.poll(() => item?.enabled).toBe(true);
    (item?.click as CallableFunction)();
  }
  async function seed(input: ScenarioInput) {
    await page.getByText('Welcome to Dueline').waitFor();
    const { id } = await attached.call('scenarios.create', { name: 'Orders', input });
    await page.reload();
    return async () => (await attached.call('scenarios.get', { id })).input.jobs;
  }
  return { ...attached, fake, page, folder, choose, seed };
}

test('the renderer works over the Electron host’s own bridge, menu and dialogs', async ({
  electron: { page, fake, window, folder, choose },
}) => {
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

test('File → Open shows the file chooser, though the page has seen no gesture', async ({
  electron: { page, choose, evaluate },
}) => {
  const choosers: unknown[] = [];
  page.on('filechooser', (chooser) => choosers.push(chooser));
  await page.getByText('Welcome to Dueline').waitFor();
  await expect.poll(() => evaluate('navigator.userActivation.isActive')).toBe(false);
  await choose('file.import');
  await expect.poll(() => choosers.length).toBe(1);
});

for (const regionalFormat of ['pl-PL', 'en-PL'])
  test.describe(`on an English system set to ${regionalFormat}`, () => {
    test.use({ system: { regionalFormat } });

    test('dates and numbers are typed as in Poland', async ({ electron: { page, seed } }) => {
      const calendar = { ...defaultCalendar(0, 'UTC'), start: '2027-03-01T06:00' };
      const jobs = await seed(newScenarioInput({ calendar, jobs: [{ key: 1, id: 'Axle' }] }));
      await typeIn(page, 0, 'due', '03/04/2027');
      await typeIn(page, 0, 'maxDuration', '1,250');
      await expect.poll(jobs).toMatchObject([{ due: '2027-04-03', maxDuration: 1.25 }]);
    });
  });

test.describe('on a Mac', () => {
  test.use({
    system: { userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Chrome/140.0.0.0' },
  });

  test('the delete key empties the selection, and with Command deletes its jobs', async ({
    electron: { page, seed },
  }) => {
    const jobs = await seed(THREE_JOBS);
    const dues = async () => (await jobs()).map(({ due }) => due);
    await cell(page, 0, 'due').click();
    await press(page, 'Shift+ArrowDown', 'Backspace');
    await expect.poll(dues).toEqual([undefined, undefined, 20]);
    await press(page, 'Meta+Backspace');
    await expect.poll(dues).toEqual([20]);
  });
});
