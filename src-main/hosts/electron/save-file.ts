import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { Delivery } from '../../../src-core/contract/delivery.ts';
import type { App } from '../../app/create-app.ts';
import type { OutputFile } from '../../app/host.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { safeFileName } from '../shared/safe-file-name.ts';

const LAST_FOLDER_KEY = 'host.lastFolder';

/** Writes only where the planner says, in the system's own dialog. */
export async function saveFile(
  window: BrowserWindow,
  { memory }: App,
  { name, bytes }: OutputFile,
): Promise<Delivery> {
  const lastFolder = memory.get(LAST_FOLDER_KEY);
  const folder = typeof lastFolder === 'string' ? lastFolder : '';
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, safeFileName(name)),
    filters: [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return { kind: 'cancelled' };
  await writeAtomically(filePath, bytes);
  memory.set(LAST_FOLDER_KEY, dirname(filePath));
  return { kind: 'saved', name: basename(filePath) };
}
