import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { toErrorData } from '../../../src-core/base/errors.ts';
import { dataFolder } from '../../system/installation.ts';
import { registerAppScheme } from './app-protocol.ts';
import { lockDown } from './lock-down.ts';
import { start } from './start.ts';

const folder = dataFolder();
// Run from a checkout, the first argument that is not a switch is the app itself.
const files = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .slice(app.isPackaged ? 0 : 1)
  .map((path) => resolve(path));

// The lock belongs to the user data folder, so that comes first. The database comes after both.
keepProfileIn(join(folder, 'electron'));
if (app.requestSingleInstanceLock({ files })) run();
else app.quit();

function keepProfileIn(profile: string): void {
  try {
    mkdirSync(profile, { recursive: true, mode: 0o700 });
    app.setPath('userData', profile);
  } catch {
    // Electron's default will do. The store fails in the same folder, and the window then says why.
  }
}

function run(): void {
  registerAppScheme();
  lockDown();
  // A top-level `await` here would deadlock: the app is not ready until this module has finished.
  const started = app.whenReady().then(() => start(folder));
  const open = (paths: string[]): void => void started.then((raise) => raise(paths), fail);

  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  // Chromium reorders and adds to a second instance's arguments, so its files come as data.
  app.on('second-instance', (_event, _argv, _folder, data) => {
    open(z.object({ files: z.array(z.string()) }).safeParse(data).data?.files ?? []);
  });
  open(files);
}

function fail(error: unknown): void {
  dialog.showErrorBox('Dueline could not start', toErrorData(error).message);
  app.exit(1);
}
