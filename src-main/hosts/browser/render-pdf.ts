import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { findChromium, QUIET_FLAGS } from './find-chromium.ts';

const GIVE_UP_AFTER_MS = 5 * 60_000;

/** The document's own `@page` rule sets the paper. Null where no browser here can do it. */
export async function renderPdf(html: string): Promise<Uint8Array | null> {
  const chromium = findChromium();
  if (!chromium) return null;
  const folder = await mkdtemp(join(tmpdir(), 'dueline-'));
  const [page, pdf] = [join(folder, 'report.html'), join(folder, 'report.pdf')];
  const args = [
    ...QUIET_FLAGS,
    '--headless',
    '--disable-gpu',
    '--no-pdf-header-footer',
    // Tags on every table cell make a long report twice as slow and ten times as large.
    '--disable-pdf-tagging',
    `--user-data-dir=${join(folder, 'profile')}`,
    `--print-to-pdf=${pdf}`,
    pathToFileURL(page).href,
  ];
  try {
    await writeFile(page, html);
    await promisify(execFile)(chromium, args, { timeout: GIVE_UP_AFTER_MS });
    return await readFile(pdf);
  } catch {
    return null;
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(console.warn);
  }
}
