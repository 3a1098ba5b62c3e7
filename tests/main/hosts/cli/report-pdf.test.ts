import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { findChromium } from '../../../../src-main/hosts/browser/find-chromium.ts';
import { cliInFolder } from './run-cli.ts';

const FIXTURE = fileURLToPath(new URL('../../../fixtures/scenario-v1.dueline', import.meta.url));
const REPORT = ['report', FIXTURE, '--run', 'published', '--paper', 'A4', '--out', 'plan.pdf'];

const withBrowser = cliInFolder([], {
  DUELINE_CHROMIUM: findChromium() ?? chromium.executablePath(),
});
const withNone = cliInFolder([], { DUELINE_CHROMIUM: 'no-such-browser' });
const withBroken = cliInFolder([], { DUELINE_CHROMIUM: process.execPath });

test('report writes a PDF on the paper asked for', async () => {
  const { run, path } = withBrowser;
  expect(await run(...REPORT)).toMatchObject({ code: 0, stdout: '' });
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path('plan.pdf'))));
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 25.4 / 72 });
  expect([width, height].map(Math.round)).toEqual([297, 210]);
  expect((await extractText(pdf, { mergePages: true })).text).toMatch(/Lakiernia.*Żuraw/s);
});

test('with no browser, or a broken one, it says so and writes nothing', async () => {
  for (const [{ run, path }, cause] of [
    [withNone, 'none was found'],
    [withBroken, 'could not make the PDF'],
  ] as const) {
    expect(await run(...REPORT)).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
    expect(existsSync(path('plan.pdf'))).toBe(false);
  }
});
