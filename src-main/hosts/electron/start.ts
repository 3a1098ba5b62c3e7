import { app, ipcMain } from 'electron';
import type { AppEvent } from '../../../src-core/contract/api.ts';
import type { CommandId } from '../../../src-core/contract/commands.ts';
import { createApp, type App } from '../../app/create-app.ts';
import type { Host } from '../../app/host.ts';
import { errorCode } from '../../system/disk-error.ts';
import { isWindowUrl, serveAppScheme } from './app-protocol.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels.ts';
import { guardClosing } from './close-guard.ts';
import { createWindow, showWindow } from './main-window.ts';
import { installMenu } from './menu.ts';
import { printing } from './printing.ts';
import { saveFile } from './save-file.ts';

/** Joins the application to its one window. Returns the function that raises it with files to open. */
export async function start(dataFolder: string): Promise<(files: string[]) => void> {
  const serveDocument = serveAppScheme();
  const window = createWindow();
  const emit = (event: AppEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(EVENT_CHANNEL, event);
  };
  /** Chromium opens a file chooser, and the like, only after a gesture. It does not see one in the menu. */
  async function runCommand(command: CommandId): Promise<void> {
    if (!window.isDestroyed()) await window.webContents.executeJavaScript('0', true);
    emit({ name: 'menu.command', data: { command } });
  }
  const host: Host = {
    kind: 'electron',
    emit,
    regionalFormat: () => app.getSystemLocale(),
    deliver: (file) => saveFile(window, dueline, file),
    ...printing(window, serveDocument),
    enableCommands: installMenu((command) => void runCommand(command).catch(console.warn)),
    onFlushed: guardClosing(window, () => emit({ name: 'session.closing', data: null })),
  };
  const dueline: App = await createApp(host, dataFolder);

  ipcMain.handle(CALL_CHANNEL, ({ sender, senderFrame }, name: unknown, json: unknown) => {
    const isOurPage =
      sender === window.webContents && senderFrame?.parent === null && isWindowUrl(senderFrame.url);
    if (!isOurPage) throw new Error('Only Dueline’s own page may make requests.');
    return dueline.call(name, json);
  });
  window.on('closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void dueline.close().finally(() => app.exit());
  });
  // Also rejects where the window is closed or reloaded while it loads, which is no fault.
  await showWindow(window, dueline).catch((error) => {
    if (!window.isDestroyed() && errorCode(error) !== 'ERR_ABORTED') throw error;
  });

  return (files) => {
    if (window.isDestroyed()) return;
    files.forEach(dueline.openFile);
    if (window.isMinimized()) window.restore();
    window.focus();
  };
}
