import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { RENDERER_FOLDER } from '../../system/installation.ts';

/** Nothing loads from, or is sent to, anywhere else. The grid and the charts need inline styles. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-opener-policy': 'same-origin',
  'cache-control': 'no-store',
};

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export interface RendererFile {
  bytes: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** Null for any path that is not a file of the built renderer. */
export async function readRendererFile(urlPath: string): Promise<RendererFile | null> {
  try {
    const path = join(
      RENDERER_FOLDER,
      urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath),
    );
    const type = CONTENT_TYPES[extname(path)];
    if (!type || !path.startsWith(RENDERER_FOLDER + sep)) return null;
    return { bytes: await readFile(path), headers: { ...SECURITY_HEADERS, 'content-type': type } };
  } catch {
    return null;
  }
}
