import type {
  Bridge,
  Events,
  Reply,
  RequestName,
  RequestOf,
  ResponseOf,
} from '../../src-core/contract/api.ts';
import { createHttpBridge, isSave } from './http-bridge.ts';
import { RequestError } from './request-error.ts';

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    dueline?: Bridge;
  }
}

const bridge = window.dueline ?? createHttpBridge();
const successListeners = new Set<(name: RequestName) => void>();
const flushes = new Set<() => Promise<void>>();
const unansweredSaves = new Set<Promise<unknown>>();

export async function call<Name extends RequestName>(
  name: Name,
  request: RequestOf<Name>,
): Promise<ResponseOf<Name>> {
  // JSON text, because a Vue proxy anywhere inside an object cannot cross Electron's bridge.
  const sent = bridge.call(name, JSON.stringify(request));
  if (isSave(name)) unansweredSaves.add(sent);
  const reply = JSON.parse(await sent.finally(() => unansweredSaves.delete(sent))) as Reply<
    ResponseOf<Name>
  >;
  if (!reply.ok) throw new RequestError(name, reply.error);
  for (const listener of successListeners) listener(name);
  return reply.value;
}

/** Returns the function that stops listening. */
export function onSuccess(listener: (name: RequestName) => void): () => void {
  successListeners.add(listener);
  return () => successListeners.delete(listener);
}

/** Returns the function that stops listening. */
export function onEvent<Name extends keyof Events>(
  name: Name,
  listener: (data: Events[Name]) => void,
): () => void {
  return bridge.subscribe((event) => {
    if (event.name === name) listener(event.data as Events[Name]);
  });
}

/** `flush` must make its call at once, and reject if the work cannot be stored. */
export function onBeforeClose(flush: () => Promise<void>): void {
  flushes.add(flush);
}

async function flushAll(): Promise<boolean> {
  const results = await Promise.allSettled([...flushes].map((flush) => flush()));
  return results.every(({ status }) => status === 'fulfilled');
}

if (window.dueline) {
  onEvent('session.closing', async () => call('session.flushed', { saved: await flushAll() }));
} else {
  // A page cannot wait for a save, so the browser asks before leaving while one is under way.
  window.addEventListener('beforeunload', (event) => {
    void flushAll();
    if (unansweredSaves.size > 0) event.preventDefault();
  });
  document.addEventListener('visibilitychange', flushAll);
}
