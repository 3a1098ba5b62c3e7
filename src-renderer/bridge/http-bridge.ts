import type { AppEvent, Bridge, Reply, RequestName } from '../../src-core/contract/api.ts';
import type { ErrorData } from '../../src-core/base/errors.ts';

/** Browsers let 64 KiB of requests in all outlive their page. A character takes up to three bytes. */
const KEEP_ALIVE_CHARACTERS = 20_000;

/** Addresses are relative, since the page's own carries the launch's secret. */
export function createHttpBridge(): Bridge {
  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => listeners.forEach((listener) => listener(event));

  const events = new EventSource('events');
  events.onmessage = ({ data }): void => emit(JSON.parse(data) as AppEvent);
  events.onerror = (): void => emit({ name: 'session.connection', data: { connected: false } });
  // No request goes out before the events it may cause can be heard.
  const listening = new Promise<unknown>((resolve) => {
    events.addEventListener('open', resolve);
    events.addEventListener('error', resolve);
  });
  events.onopen = (): void => emit({ name: 'session.connection', data: { connected: true } });

  return {
    call: (name, request) => listening.then(() => post(name, request)),
    subscribe(listener): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

async function post(name: RequestName, body: string): Promise<string> {
  try {
    const response = await fetch(`api/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      keepalive: isSave(name) && body.length < KEEP_ALIVE_CHARACTERS,
      body,
    });
    const text = await response.text();
    return response.ok ? text : failure({ code: 'bad-request', message: text });
  } catch {
    return failure({ code: 'disconnected', message: 'The connection to Dueline is lost.' });
  }
}

function failure(error: ErrorData): string {
  return JSON.stringify({ ok: false, error } satisfies Reply);
}

export function isSave(name: string): boolean {
  return name === 'scenarios.save' || name === 'scenarios.amend';
}
