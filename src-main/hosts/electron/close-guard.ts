import { dialog, type BrowserWindow } from 'electron';

const WAIT_FOR_SAVE_MS = 10_000;

/** Holds the window open until its edits are stored. Returns the function that takes the page's answer. */
export function guardClosing(
  window: BrowserWindow,
  askToFlush: () => void,
): (saved: boolean) => void {
  let answer: ((saved: boolean) => void) | null = null;

  function isSaved(): Promise<boolean> {
    return new Promise((resolve) => {
      answer = resolve;
      // A page that has not loaded yet holds no edits, and cannot answer.
      if (window.webContents.isLoadingMainFrame()) resolve(true);
      setTimeout(resolve, WAIT_FOR_SAVE_MS, false).unref();
      askToFlush();
    });
  }

  window.on('close', async (event) => {
    event.preventDefault();
    if (answer) return;
    if ((await isSaved()) || (await confirmLoss(window))) window.destroy();
    answer = null;
  });
  return (saved) => answer?.(saved);
}

async function confirmLoss(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest edits are not saved.',
    detail: 'If you close Dueline now, they will be lost.',
    buttons: ['Keep Dueline open', 'Close anyway'],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}
