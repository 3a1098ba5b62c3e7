import { BrowserWindow, type WebContents } from 'electron';
import type { Delivery } from '../../../src-core/contract/delivery.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';
import type { Host } from '../../app/host.ts';
import type { ServeDocument } from './app-protocol.ts';
import { SAFE_PREFERENCES } from './lock-down.ts';

/** The report is in landscape, and has its own margins and page numbers. */
const PAGE = { landscape: true, printBackground: true };

export function printing(
  parent: BrowserWindow,
  serve: ServeDocument,
): Pick<Host, 'renderPdf' | 'print'> {
  function withHiddenPage<Result>(
    html: string,
    work: (page: WebContents) => Promise<Result>,
  ): Promise<Result> {
    return serve(html, async (url) => {
      // The print dialog belongs to this window. With no parent, it could open behind the app.
      const window = new BrowserWindow({ parent, show: false, webPreferences: SAFE_PREFERENCES });
      try {
        await window.loadURL(url);
        return await work(window.webContents);
      } finally {
        window.destroy();
      }
    });
  }

  return {
    renderPdf: (html, pageSize) =>
      withHiddenPage(html, (page) =>
        page.printToPDF({ ...PAGE, pageSize, preferCSSPageSize: true }),
      ),
    print: (html, pageSize) =>
      withHiddenPage(
        html,
        (page) =>
          new Promise<Delivery>((resolve, reject) => {
            page.print(
              { ...PAGE, pageSize, margins: { marginType: 'none' } },
              (success, reason) => {
                if (success) resolve({ kind: 'printed' });
                // Electron reports a cancelled dialog as a failure.
                else if (/cancel/i.test(reason)) resolve({ kind: 'cancelled' });
                else
                  reject(
                    new DuelineError(
                      'internal',
                      `The report was not printed: ${reason}. You can save it as a PDF instead.`,
                    ),
                  );
              },
            );
          }),
      ),
  };
}
