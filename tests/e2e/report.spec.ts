import { readFileSync } from 'node:fs';
import { extractText, getDocumentProxy } from 'unpdf';
import { PAPERS, REPORT_SECTIONS } from '../../src-core/report/report-options.ts';
import { renderReport } from '../../src-core/report/render-report.ts';
import { NEXT_MACHINE } from '../../src-core/model/order.ts';
import { PRESS_ORDER, PRESSES } from '../core/presses.ts';
import { AWKWARD_NAMES, runOf, shopScenario } from '../core/sample-runs.ts';
import { expect, test } from './harness/fixtures.ts';
import { reloadAt, storeRuns } from './stored-runs.ts';

/** Line breaks and ligatures are the PDF's own business. */
const squeeze = (text: string) => text.normalize('NFKC').replace(/\s/g, '');

test('a 200-job run prints to PDF with every job on the chart and on the list', async ({
  app,
  page,
}) => {
  const input = shopScenario(200);
  // A machine with no Chinese font cannot put that name into a PDF.
  const hasChineseFont = await page.evaluate(() => {
    const [first, second] = [...'热处'].map((character) => {
      const canvas = document.createElement('canvas');
      canvas.getContext('2d')?.fillText(character, 10, 20);
      return canvas.toDataURL();
    });
    return first !== second;
  });
  const ids = input.jobs
    .map(({ id }) => id)
    .filter((id) => hasChineseFont || id !== AWKWARD_NAMES[2]);
  await storeRuns(app, 'Furnace', input, { 'Week 13': [] });
  await reloadAt(app, 'Report');

  const saved = await app.savedFile(() =>
    page.getByRole('button', { name: 'Save as PDF' }).click(),
  );
  expect(saved.name).toBe('Furnace - Week 13.pdf');
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(saved.path)));
  const pages = (await extractText(pdf)).text.map(squeeze);

  expect((await pdf.getPage(1)).view.map(Math.round)).toEqual([0, 0, 842, 595]);
  await expect(page.getByTitle(`Page 1 of ${pages.length}: Production plan`)).toBeVisible();
  pages.forEach((text, index) => expect(text).toContain(`Page${index + 1}of${pages.length}`));
  for (const words of ['Furnace', 'Totalcost', 'Ontime', 'Latejobs', 'Finishinglate']) {
    expect(pages[0]).toContain(words);
  }
  for (const [title, heading] of [
    ['Ganttchart', 'Machine'],
    ['Dispatchlist', 'No.JobFamilyStartEnd'],
  ]) {
    const section = pages.filter((text) => text.includes(title));
    expect(section.length).toBeGreaterThan(5);
    expect(section.filter((text) => !text.includes(heading))).toEqual([]);
    expect(ids.filter((id) => !section.some((text) => text.includes(squeeze(id))))).toEqual([]);
  }
});

test('the preview follows the choice of run, paper and sections, and they are remembered', async ({
  app,
  page,
}) => {
  const { runs } = await storeRuns(app, 'Furnace', shopScenario(10), { First: [], Second: [] });
  await reloadAt(app, 'Report');
  const sheet = (title: string) => page.getByTitle(title).contentFrame();
  await expect(sheet('Page 1 of 3').getByText('Second · Method')).toBeVisible();

  await page.getByLabel('Run to print').selectOption(String(runs[0].id));
  await expect(sheet('Page 1 of 3').getByText('First · Method')).toBeVisible();
  await page.getByRole('button', { name: 'go to Dispatch list' }).click();
  await expect(sheet('Page 3 of 3').getByRole('cell', { name: '<img src=x>' })).toBeVisible();
  await expect(sheet('Page 3 of 3').locator('img')).toHaveCount(0);

  await page.getByRole('radio', { name: 'Letter' }).click();
  for (const name of ['Summary', 'All late jobs', 'Gantt chart']) {
    await page.getByRole('checkbox', { name }).uncheck();
  }
  await expect(page.getByRole('checkbox', { name: 'Dispatch list' })).toBeDisabled();
  await expect
    .poll(() => app.call('preferences.get', {}))
    .toMatchObject({ reportSections: ['changes', 'dispatch'] });
  await reloadAt(app, 'Report');
  await expect(sheet('Page 1 of 1: Dispatch list').locator('.page')).toHaveCSS('width', '1056px');
});

test('Print hands the whole report to the print dialog, from any tab', async ({
  app,
  page,
  host,
}) => {
  test.skip(host === 'electron', 'Its print dialog is a native one.');
  await storeRuns(app, 'Furnace', shopScenario(10), { First: [] });
  await reloadAt(app, 'Costs');
  await expect(page.getByRole('region', { name: 'Costliest jobs' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.frameLocator('iframe[data-printout]').locator('.page')).toHaveCount(3);
  await expect(page.getByRole('region', { name: 'Preview' })).toBeVisible();
});

test('with the longest names, no text leaves its cell or its page', async ({ launcher }) => {
  if (!launcher || typeof launcher === 'string') return test.skip(true, 'It needs only a browser.');
  const long = ['W', 'ż', '齿', 'Mm @ ', 'Щ', 'ORDER 0123-'].map((piece) =>
    piece.repeat(200).slice(0, 190),
  );
  const input = { ...shopScenario(60, 'overload'), currency: 'PLN' };
  const jobs = input.jobs.map((job, index) => ({
    ...job,
    ...(index % 5 === 0 && { id: `${long[index % 6]}${index}`, family: long[(index + 1) % 6] }),
    baseCost: 1_234_567.89,
    minResource: 1000,
    maxResource: 25_000,
  }));
  const run = { ...runOf({ ...input, jobs }), name: long[0], note: long.join('\n') };
  const page = await launcher.newPage();
  await page.emulateMedia({ media: 'print' });

  for (const paper of PAPERS) {
    await page.setContent(
      renderReport({
        scenarioName: long[2],
        run,
        paper,
        sections: REPORT_SECTIONS,
        locale: 'en-US',
      }),
    );
    const overflowing = await page.evaluate(() => {
      const escapes = (inner: DOMRect, outer: DOMRect) =>
        inner.right > outer.right + 1 || inner.bottom > outer.bottom + 1;
      const textOf = (element: Element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return range.getBoundingClientRect();
      };
      return [...document.querySelectorAll('td, th, dd, h1, p, text, table, svg, footer')]
        .filter((element) => {
          const holder = element.closest('td, th, dl > div, .content, .page') ?? element;
          const note = element.matches('table') && holder.querySelector('.note');
          const box = element.matches('td, th, dd, h1, p, footer')
            ? textOf(element)
            : element.getBoundingClientRect();
          return (
            escapes(box, holder.getBoundingClientRect()) || (note && box.bottom > textOf(note).top)
          );
        })
        .map((element) => `${element.tagName}: ${element.textContent.slice(0, 40)}`);
    });
    expect(overflowing, paper).toEqual([]);
  }
  await page.close();
});

test('the floor gets one machine’s day without costs, marked as a draft, with what changed', async ({
  app,
  page,
}) => {
  const { id: scenarioId } = await app.seed('Presses', PRESSES);
  const first = await app.call('runs.keep', { scenarioId, order: PRESS_ORDER, name: '' });
  await app.call('runs.publish', { scenarioId, runId: first.id });
  await app.call('runs.keep', {
    scenarioId,
    order: [1, NEXT_MACHINE, 2, 3, NEXT_MACHINE],
    name: '',
  });
  await reloadAt(app, 'Report');

  await page.getByLabel('Leave costs off').check();
  await page.getByRole('checkbox', { name: 'Old' }).check();
  await page.getByLabel('From', { exact: true }).fill('soon');
  await page.keyboard.press('Enter');
  await expect(page.getByText('“soon” is not a day.')).toBeVisible();
  for (const end of ['From', 'To']) {
    await page.getByLabel(end, { exact: true }).fill('26/03/2027');
    await page.keyboard.press('Enter');
  }
  await expect(page.getByTitle('Page 1 of 3: Changes since published run 1')).toBeVisible();

  const saved = await app.savedFile(() =>
    page.getByRole('button', { name: 'Save as PDF' }).click(),
  );
  const pages = (
    await extractText(await getDocumentProxy(new Uint8Array(readFileSync(saved.path))))
  ).text.map(squeeze);
  expect(pages.map((text) => text.includes('Draft·Run2'))).toEqual([true, true, true]);
  expect(pages[0]).toContain('Lidnolongerlate,Big→Old');
  expect(pages[2]).toMatch(/Dispatchlist:Old.*Fri26Mar·06:00–14:00.*Lid.*Tub/);
  expect(pages.join()).not.toMatch(/€|Cap|continues/);

  await page.getByLabel('Run to print').selectOption(String(first.id));
  await expect(
    page.getByTitle('Page 1 of').contentFrame().getByText('Published · Run 1'),
  ).toBeVisible();
});
