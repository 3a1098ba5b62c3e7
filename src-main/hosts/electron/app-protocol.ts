import { randomUUID } from 'node:crypto';
import { protocol } from 'electron';
import { readRendererFile, SECURITY_HEADERS } from '../shared/renderer-files.ts';

export const WINDOW_URL = 'app://dueline/';

/** Lends a document an address of its own, for as long as `work` takes. */
export type ServeDocument = <Result>(
  html: string,
  work: (url: string) => Promise<Result>,
) => Promise<Result>;

/** Must be called before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true } },
  ]);
}

/** Node gives every app:// URL the origin "null", so origins cannot be compared. */
export function isWindowUrl(url: string): boolean {
  const parsed = URL.parse(url);
  return parsed?.protocol === 'app:' && parsed.host === 'dueline';
}

export function serveAppScheme(): ServeDocument {
  const documents = new Map<string, string>();

  protocol.handle('app', async ({ url }) => {
    const html = documents.get(url);
    if (html !== undefined) {
      return new Response(html, {
        headers: { ...SECURITY_HEADERS, 'content-type': 'text/html; charset=utf-8' },
      });
    }
    const file = isWindowUrl(url) ? await readRendererFile(new URL(url).pathname) : null;
    return file
      ? new Response(file.bytes, { headers: file.headers })
      : new Response(null, { status: 404 });
  });

  return async (html, work) => {
    const url = `app://printout/${randomUUID()}`;
    documents.set(url, html);
    return work(url).finally(() => documents.delete(url));
  };
}
