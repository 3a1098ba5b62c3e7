import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Where an admitted request wants to go, or the address that a ticket stands for. */
export type Admission = { path: string } | { redirect: string } | { refusal: string };

export interface Gate {
  /** The app's address, with this launch's secret in it. */
  url: string;
  /** Leads there once. It is what goes on a browser's command line, which other users can read. */
  ticketUrl(): string;
  admit(request: IncomingMessage): Admission;
}

/**
 * The secret is the first step of every path. Unlike a cookie, it is then never sent to another
 * program that listens on 127.0.0.1.
 */
export function createGate(port: number): Gate {
  const host = `127.0.0.1:${port}`;
  const origin = `http://${host}`;
  const secret = newToken();
  const url = `${origin}/${secret}/`;
  const tickets = new Set<string>();

  return {
    url,
    ticketUrl(): string {
      const ticket = newToken();
      tickets.add(ticket);
      return `${origin}/${ticket}`;
    },
    admit({ headers, method, url: target = '' }): Admission {
      // A page that points its own name at 127.0.0.1 still sends that name.
      if (headers.host !== host) return { refusal: `Dueline answers only at ${host}.` };
      // Browsers leave Origin out of a page's own reads, and never out of a POST.
      const mayOmitOrigin = method === 'GET' && headers.origin === undefined;
      if (!mayOmitOrigin && headers.origin !== origin)
        return { refusal: 'Dueline answers only its own window.' };

      const [, token = '', path = ''] = /^\/([^/?]*)([^?]*)/.exec(target) ?? [];
      if (isSame(token, secret)) return path ? { path } : { redirect: url };
      if (tickets.delete(token)) return { redirect: url };
      return { refusal: 'Use the address that Dueline printed when it started.' };
    },
  };
}

function newToken(): string {
  return randomBytes(24).toString('base64url');
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
