import type { ServerResponse } from 'node:http';
import type { AppEvent } from '../../../src-core/contract/api.ts';
import { SECURITY_HEADERS } from '../shared/renderer-files.ts';

/** Server-sent events: one open response for each window. */
export class EventStreams {
  readonly #streams = new Set<ServerResponse>();

  get windowCount(): number {
    return this.#streams.size;
  }

  add(response: ServerResponse): void {
    response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'text/event-stream' });
    response.write('retry: 1000\n\n');
    this.#streams.add(response);
    response.on('close', () => this.#streams.delete(response));
  }

  endAll(): void {
    for (const stream of this.#streams) stream.destroy();
  }

  emit(event: AppEvent): void {
    const message = `data: ${JSON.stringify(event)}\n\n`;
    for (const stream of this.#streams) stream.write(message);
  }
}
