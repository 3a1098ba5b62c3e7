import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { RENDERER_FOLDER } from '../../../../src-main/system/installation.ts';
import { MAX_REQUEST_BYTES } from '../../../../src-main/app/parse-request.ts';
import { startServer } from '../../../../src-main/hosts/browser/start-server.ts';
import { temporaryFolder } from '../../support/temporary-folder.ts';

async function testServer() {
  const { gate, close } = await startServer(temporaryFolder());
  onTestFinished(close);
  const { hostname, port, origin, pathname: root } = new URL(gate.url);

  /** Sends the path just as it is written, which `fetch` would not. A body makes it a POST. */
  async function send(path: string, headers: OutgoingHttpHeaders = {}, body?: string | Buffer) {
    const outgoing = request({
      hostname,
      port,
      path,
      headers,
      method: body ? 'POST' : 'GET',
      agent: false,
    });
    // A refusal may close the connection under a body that is still going out.
    outgoing.on('error', () => undefined).end(body);
    const [response] = (await once(outgoing, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  return { gate, hostname, port, origin, root, send, info: `${root}api/session.info` };
}

test('its own window gets the page, under a policy that allows no other address', async () => {
  const { send, root, info, origin, hostname } = await testServer();
  const page = await send(root);
  expect(hostname).toBe('127.0.0.1');
  expect(page.body).toContain('<title>Dueline</title>');
  expect(page.headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self'; connect-src 'self';/,
  );
  expect(JSON.parse((await send(info, { origin }, '{}')).body).value.host).toBe('browser');
});

test('a missing secret, a wrong one and another launch’s are refused', async () => {
  const { send, root, origin } = await testServer();
  for (const prefix of ['/', `${root.slice(0, -2)}/`, (await testServer()).root]) {
    expect((await send(prefix)).status).toBe(403);
    expect((await send(`${prefix}events`)).status).toBe(403);
    expect((await send(`${prefix}api/session.info`, { origin }, '{}')).status).toBe(403);
  }
});

test('a foreign Host or Origin is refused, even with the secret', async () => {
  const { send, root, info, origin, port } = await testServer();
  for (const host of [`other.invalid:${port}`, `localhost:${port}`, '127.0.0.1']) {
    expect((await send(root, { host })).status).toBe(403);
    expect((await send(info, { host, origin }, '{}')).status).toBe(403);
  }
  for (const foreign of ['https://other.invalid', 'null', `${origin}0`]) {
    expect((await send(`${root}events`, { origin: foreign })).status).toBe(403);
    expect((await send(info, { origin: foreign }, '{}')).status).toBe(403);
  }
  expect((await send(info, {}, '{}')).status).toBe(403);
});

test('a path outside its files is refused', async () => {
  const { send, root } = await testServer();
  expect(existsSync(join(RENDERER_FOLDER, '../main/electron.js'))).toBe(true);
  const outside = [
    '../main/electron.js',
    '..%2fmain%2felectron.js',
    '%2e%2e/main/electron.js',
    '..%5cmain%5celectron.js',
  ];
  for (const path of [...outside, 'index.html%00.js', '%zz', 'assets']) {
    expect((await send(root + path)).status, path).toBe(404);
  }
});

test('an oversized body is refused, whether or not its size is announced', async () => {
  const { send, info, origin } = await testServer();
  const size = MAX_REQUEST_BYTES + 1;
  expect((await send(info, { origin, 'content-length': size }, '{')).status).toBe(413);
  const chunked = { origin, 'transfer-encoding': 'chunked', connection: 'keep-alive' };
  expect((await send(info, chunked, Buffer.alloc(size, ' '))).status).toBe(413);
  expect((await send(info, { origin }, '{}')).status).toBe(200);
});

test('the address on a browser’s command line works once', async () => {
  const { send, gate } = await testServer();
  const { pathname } = new URL(gate.ticketUrl());
  expect((await send(pathname)).headers.location).toBe(gate.url);
  expect((await send(pathname)).status).toBe(403);
});
