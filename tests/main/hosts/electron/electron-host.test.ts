import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { AppEvent } from '../../../../src-core/contract/api.ts';
import { COMMANDS } from '../../../../src-core/contract/commands.ts';
import { REPORT_SECTIONS } from '../../../../src-core/report/report-options.ts';
import { CALL_CHANNEL } from '../../../../src-main/hosts/electron/channels.ts';
import { databaseIn, someInput } from '../../support/stores.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';
import { ENDLESS, PATIENTLY } from '../../support/test-app.ts';
import { scanFilesIn } from '../../support/virus-scanner.ts';
import { isPrevented } from './fake-window.ts';
import { loadMain, openWindow } from './launch.ts';

async function launch(folder = temporaryFolder(), args: string[] = []) {
  const fake = await loadMain(folder, { args });
  const opened = await openWindow(fake);
  const events: AppEvent[] = [];
  opened.bridge.subscribe((event) => events.push(event));
  onTestFinished(async () => {
    opened.window.destroy();
    await fake.exited;
  });
  return { ...fake, ...opened, folder, events };
}

test('the lock is taken in the data folder, and a second instance leaves the store alone', async () => {
  const folder = temporaryFolder();
  const file = join(folder, 'week.dueline');
  const second = await loadMain(folder, { isFirstInstance: false, args: ['--flag', file] });
  await second.exited;
  expect(second.seen.lock).toEqual({ userData: join(folder, 'electron'), data: { files: [file] } });
  expect(existsSync(databaseIn(folder))).toBe(false);
});

test('files reach the page from the command line, from a second instance and from macOS', async () => {
  const folder = temporaryFolder();
  const [first, second, third] = ['1.csv', '2.csv', '3.csv'].map((name) => join(folder, name));
  for (const file of [first, second, third]) writeFileSync(file, 'due');
  const { app, call, events } = await launch(folder, [first]);
  app.emit('second-instance', {}, [], folder, { files: [second] });
  expect(isPrevented(app, 'open-file', third)).toBe(true);
  await vi.waitUntil(() => events.length >= 2, PATIENTLY);
  for (const name of ['1.csv', '2.csv', '3.csv'])
    expect(await call('session.take-file', {})).toMatchObject({ name });
});

test('the page is sandboxed, and can neither leave nor reach the network', async () => {
  const { window, exposed, seen } = await launch();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(Object.keys(exposed.dueline)).toEqual(['call', 'subscribe']);
  expect(isPrevented(window.contents, 'will-navigate')).toBe(true);
  expect(window.contents.onWindowOpen?.({} as never)).toEqual({ action: 'deny' });

  const { spellCheck, languages, checkPermission, requestPermission, beforeRequest } = seen.session;
  const ask = (handler: unknown, ...args: unknown[]) =>
    new Promise((answer) => (handler as CallableFunction)(...args, answer));
  expect([spellCheck, languages]).toEqual([[false], [[]]]);
  expect((checkPermission[0] as CallableFunction)(window.contents, 'media')).toBe(false);
  expect(await ask(requestPermission[0], window.contents, 'media')).toBe(false);
  expect(await ask(beforeRequest[1], {})).toEqual({ cancel: true });
});

test('app:// serves the renderer with its policy, and nothing else', async () => {
  const { fetch } = await launch();
  expect((await fetch('app://dueline/')).headers.get('content-security-policy')).toContain(
    "script-src 'self'",
  );
  for (const url of [
    'app://dueline/..%2fmain%2felectron.js',
    'app://other/index.html',
    'app://printout/1',
  ]) {
    expect((await fetch(url)).status, url).toBe(404);
  }
});

test('only the window’s own top frame is answered, and errors cross with their code', async () => {
  const { invokeFrom, call } = await launch();
  for (const from of [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { url: 'app://printout/1', parent: null } },
    { senderFrame: { url: 'app://dueline/', parent: {} } },
  ]) {
    await expect(invokeFrom(from, CALL_CHANNEL, 'session.info', '{}')).rejects.toThrow(/own page/);
  }
  await expect(call('scenarios.get', { id: 7 })).rejects.toMatchObject({ code: 'not-found' });
});

test('the menu has every command and the clipboard roles, and follows the page', async () => {
  const { menuItems, events, call } = await launch();
  const item = (id: string) => menuItems().find((candidate) => candidate.id === id);
  expect(
    menuItems()
      .flatMap(({ id }) => id ?? [])
      .sort(),
  ).toEqual(Object.keys(COMMANDS).sort());
  expect(menuItems().map(({ role }) => role)).toEqual(
    expect.arrayContaining(['cut', 'copy', 'paste']),
  );

  (item('plan.optimise')?.click as CallableFunction)();
  await vi.waitUntil(() => events.length > 0, PATIENTLY);
  expect(events).toEqual([{ name: 'menu.command', data: { command: 'plan.optimise' } }]);
  await call('session.enable-commands', { commands: ['plan.stop'] });
  expect([item('plan.stop')?.enabled, item('plan.optimise')?.enabled]).toEqual([true, false]);
});

test('exports go where the planner says, and that folder is offered next time', async () => {
  const { call, answers, seen, folder } = await launch();
  const request = { name: 'Week 1/2', input: someInput(), withRunsOf: null };
  expect(await call('files.export-scenario', request)).toEqual({ kind: 'cancelled' });
  answers.savePath = join(folder, 'chosen.dueline');
  expect(await call('files.export-scenario', request)).toEqual({
    kind: 'saved',
    name: 'chosen.dueline',
  });
  expect(JSON.parse(readFileSync(answers.savePath, 'utf8')).name).toBe('Week 1/2');

  await call('files.export-scenario', request);
  const name = 'Week 1-2.dueline';
  expect(seen.saveDialogs.map(({ defaultPath }) => defaultPath)).toEqual([
    name,
    name,
    join(folder, name),
  ]);
});

test('exports, backups and restores wait for a virus scanner, and leave nothing behind', async () => {
  const { call, answers, folder } = await launch();
  const { input } = await call('scenarios.create', { name: 'Furnace', input: someInput() });
  const held = scanFilesIn(folder);
  answers.savePath = join(folder, 'week.dueline');
  await call('files.export-scenario', { name: 'Week', input, withRunsOf: null });
  expect(JSON.parse(readFileSync(answers.savePath, 'utf8')).name).toBe('Week');

  const { id } = await call('backups.create', {});
  await call('backups.restore', { id });
  expect(held.size).toBe(4);
  expect(readdirSync(folder, { recursive: true }).join()).not.toMatch(/draft-|\.tmp/);
});

test('plus, equals, minus and zero zoom by one step, on the keypad too', async () => {
  const { contents } = (await launch()).window;
  const presses: Parameters<typeof contents.pressWithControl>[] = [
    ['=', 'Equal'],
    ['+', 'NumpadAdd'],
    ['+', 'Equal', { shift: true }],
    ['-', 'NumpadSubtract'],
    ['-', 'Minus'],
    ['=', 'Equal', { alt: true }],
    ['0', 'Numpad0'],
  ];
  const levels = presses.map(
    (press) => (contents.pressWithControl(...press), contents.getZoomLevel()),
  );
  expect(levels).toEqual([0.5, 1, 1.5, 1, 0.5, 0.5, 0]);
});

test('a report is printed from a hidden page with no bridge, and a cancel is no failure', async () => {
  const { call, answers, seen, folder } = await launch();
  const { id, input } = await call('scenarios.create', { name: 'Furnace', input: someInput() });
  const run = await call('runs.keep', {
    scenarioId: id,
    order: input.jobs.map(({ key }) => key),
    name: '',
  });
  const request = {
    runId: run.id,
    paper: 'A4' as const,
    sections: [...REPORT_SECTIONS],
    locale: 'en',
    readerZone: 'UTC',
  };
  answers.savePath = join(folder, 'plan.pdf');
  await call('report.pdf', request);
  expect(readFileSync(answers.savePath, 'utf8')).toMatch(/^%PDF.*Furnace/s);
  expect(await call('report.print', request)).toEqual({ kind: 'cancelled' });

  const page = { pageSize: 'A4', landscape: true, printBackground: true };
  expect(
    seen.windows
      .slice(1)
      .map((window) => [
        window.isDestroyed(),
        window.options.webPreferences?.preload,
        window.contents.printOptions,
      ]),
  ).toMatchObject([
    [true, undefined, page],
    [true, undefined, page],
  ]);
});

test('the window stays open where its edits are not saved, unless the planner insists', async () => {
  const { window, call, seen, answers, events, exited } = await launch();
  window.close();
  expect(events).toEqual([{ name: 'session.closing', data: null }]);
  await call('session.flushed', { saved: false });
  await vi.waitUntil(() => seen.questions.length === 1, PATIENTLY);
  expect(window.isDestroyed()).toBe(false);

  answers.button = 1;
  window.close();
  await call('session.flushed', { saved: false });
  expect(await exited).toBe(0);
});

test('quitting keeps a solve as interrupted, and the window’s size as far as the screen allows', async () => {
  const first = await launch();
  const { id: scenarioId } = await first.call('scenarios.create', {
    name: 'A',
    input: someInput(1, 1_000),
  });
  await first.call('runs.solve', { scenarioId, settings: ENDLESS });
  await vi.waitUntil(() => first.events.some(({ name }) => name === 'runs.progress'), PATIENTLY);
  first.window.setSize(1_111, 2_000);
  first.window.maximize();
  first.app.quit();
  await first.call('session.flushed', { saved: true });
  await first.exited;

  const { window, call } = await launch(first.folder);
  expect([window.getNormalBounds(), window.isMaximized()]).toMatchObject([
    { width: 1_111, height: 860 },
    true,
  ]);
  expect(await call('runs.list', { scenarioId })).toMatchObject([{ outcome: 'interrupted' }]);
});
