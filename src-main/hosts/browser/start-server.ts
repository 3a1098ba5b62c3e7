import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { createApp, type App } from '../../app/create-app.ts';
import type { Host } from '../../app/host.ts';
import { safeFileName } from '../shared/safe-file-name.ts';
import { EventStreams } from './event-streams.ts';
import { createGate, type Gate } from './gate.ts';
import { regionalFormat } from './regional-format.ts';
import { renderPdf } from './render-pdf.ts';
import { route } from './routes.ts';

const LAST_REQUESTS_MS = 2_000;

export interface BrowserServer {
  app: App;
  gate: Gate;
  streams: EventStreams;
  close(): Promise<void>;
}

/** Serves the renderer and the handlers on a free port of 127.0.0.1. */
export async function startServer(dataFolder: string): Promise<BrowserServer> {
  const streams = new EventStreams();
  const app = await createApp(browserHost(streams), dataFolder);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const gate = createGate((server.address() as AddressInfo).port);
  server.on('request', (request, response) => {
    route(request, response, { gate, app, streams }).catch(() => response.destroy());
  });

  return {
    app,
    gate,
    streams,
    async close(): Promise<void> {
      // A save that is on its way still gets its answer.
      const closed = new Promise((resolve) => server.close(resolve));
      streams.endAll();
      await Promise.race([closed, setTimeout(LAST_REQUESTS_MS, null, { ref: false })]);
      server.closeAllConnections();
      await app.close();
    },
  };
}

function browserHost(streams: EventStreams): Host {
  return {
    kind: 'browser',
    emit: (event) => streams.emit(event),
    regionalFormat,
    deliver: async ({ name, bytes }) => ({
      kind: 'download',
      name: safeFileName(name),
      base64: Buffer.from(bytes).toString('base64'),
    }),
    renderPdf,
    print: async (html) => ({ kind: 'print', html }),
  };
}
