import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { withHtmlFile } from '../with-html-file.ts';
import { findChromium, QUIET_FLAGS } from './find-chromium.ts';

const GIVE_UP_AFTER_MS = 5 * 60_000;

/** The document's own `@page` rule sets the paper. Null where no browser here can do it. */
export async function renderPdf(html: string): Promise<Uint8Array | null> {
  const chromium = findChromium();
  if (!chromium) return null;
  return withHtmlFile(html, async (file, folder) => {
    const pdf = join(folder, 'report.pdf');
    const flags = [
      ...QUIET_FLAGS,
      '--headless',
      '--disable-gpu',
      '--no-pdf-header-footer',
      `--user-data-dir=${join(folder, 'profile')}`,
      `--print-to-pdf=${pdf}`,
    ];
    await promisify(execFile)(chromium, [...flags, pathToFileURL(file).href], {
      timeout: GIVE_UP_AFTER_MS,
    });
    return readFile(pdf);
  }).catch(() => null);
}
