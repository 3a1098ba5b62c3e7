import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends a document as a file in a private folder. A long report is too large for a data: URL. */
export async function withHtmlFile<Result>(
  html: string,
  work: (file: string, folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'dueline-'));
  try {
    const file = join(folder, 'report.html');
    await writeFile(file, html);
    return await work(file, folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(console.warn);
  }
}
