import type { IncomingMessage, ServerResponse } from 'node:http';
import type { App } from '../../app/create-app.ts';
import { MAX_REQUEST_BYTES } from '../../app/parse-request.ts';
import { readRendererFile, SECURITY_HEADERS } from '../shared/renderer-files.ts';
import type { EventStreams } from './event-streams.ts';
import type { Gate } from './gate.ts';

const API_PREFIX = '/api/';

export async function route(
  request: IncomingMessage,
  response: ServerResponse,
  { gate, app, streams }: { gate: Gate; app: App; streams: EventStreams },
): Promise<void> {
  const send = (status: number, body: string | Uint8Array, headers = {}): void => {
    response.writeHead(status, {
      ...SECURITY_HEADERS,
      'content-type': 'text/plain; charset=utf-8',
      ...headers,
    });
    response.end(body);
  };

  const admission = gate.admit(request);
  if ('refusal' in admission) return send(403, admission.refusal, { connection: 'close' });
  if ('redirect' in admission) return send(303, '', { location: admission.redirect });
  const { path } = admission;

  if (request.method === 'POST' && path.startsWith(API_PREFIX)) {
    const body = await readBody(request);
    if (body === null) return send(413, 'That is more than Dueline takes in one request.');
    const reply = await app.call(path.slice(API_PREFIX.length), body);
    return send(200, reply, { 'content-type': 'application/json' });
  }
  if (request.method !== 'GET') return send(405, 'That method is not allowed here.');
  if (path === '/events') return streams.add(response);
  const file = await readRendererFile(path);
  return file ? send(200, file.bytes, file.headers) : send(404, 'There is no such file.');
}

/** Null as soon as the body is known to be too large. The rest is then thrown away as it comes. */
function readBody(request: IncomingMessage): Promise<string | null> {
  if (Number(request.headers['content-length']) > MAX_REQUEST_BYTES) return Promise.resolve(null);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
      else resolve(null);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', reject);
  });
}
