import { BrowserWindow, dialog, Menu, nativeTheme, screen } from 'electron';
import {
  SMALLEST_WINDOW,
  WINDOW_SIZE_KEY,
  windowSizeFrom,
} from '../../../src-core/contract/window-size.ts';
import type { App } from '../../app/create-app.ts';
import { ICON_FILE, PRELOAD_FILE } from '../../system/installation.ts';
import { WINDOW_URL } from './app-protocol.ts';
import { SAFE_PREFERENCES } from './lock-down.ts';
import { CLIPBOARD_ITEMS } from './menu.ts';
import { zoomWithKeys } from './zoom-keys.ts';

/** Hidden and empty until `showWindow`. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    show: false,
    title: 'Dueline',
    icon: ICON_FILE,
    minWidth: SMALLEST_WINDOW.width,
    minHeight: SMALLEST_WINDOW.height,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171d' : '#f5f6f8',
    webPreferences: { ...SAFE_PREFERENCES, preload: PRELOAD_FILE },
  });
  zoomWithKeys(window.webContents);
  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(CLIPBOARD_ITEMS).popup({ window });
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') void offerToReload(window);
  });
  return window;
}

export function showWindow(window: BrowserWindow, { memory }: App): Promise<void> {
  const { width, height, maximised } = windowSizeFrom(memory.get(WINDOW_SIZE_KEY));
  // The screen may be smaller than last time.
  const room = screen.getPrimaryDisplay().workAreaSize;
  window.setSize(Math.min(width, room.width), Math.min(height, room.height));
  window.center();
  if (maximised) window.maximize();
  window.show();
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    memory.set(WINDOW_SIZE_KEY, { width, height, maximised: window.isMaximized() });
  });
  return window.loadURL(WINDOW_URL);
}

async function offerToReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window stopped unexpectedly.',
    detail: 'Everything that was shown as saved is safe.',
    buttons: ['Open it again', 'Close Dueline'],
    noLink: true,
  });
  if (response === 0) window.reload();
  else window.destroy();
}
