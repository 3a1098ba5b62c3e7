import type { Handlers, Reply } from '../../src-core/contract/api.ts';
import { DuelineError, toErrorData } from '../../src-core/base/errors.ts';
import { explainStoreError } from '../store/store-error.ts';
import type { Host } from './host.ts';
import { hostMemory, type HostMemory } from './host-memory.ts';
import { parseRequest } from './parse-request.ts';
import { sessionHandlers } from './session-handlers.ts';
import { openWorkspace } from './workspace.ts';

/** The application as its hosts see it. */
export interface App {
  /** Answers a renderer's request with a `Reply` in JSON. It never rejects. */
  call(name: unknown, json: unknown): Promise<string>;
  /** For a path from the system or the command line, never from a renderer. */
  openFile(path: string): void;
  memory: HostMemory;
  /** Keeps any solve under way as an interrupted run. */
  close(): Promise<void>;
}

/** Starts even where the store cannot be opened, so that the window can say why. */
export async function createApp(host: Host, folder: string): Promise<App> {
  let refusal = '';
  const workspace = await openWorkspace(host, folder).catch((error) => {
    refusal = toErrorData(explainStoreError(error, folder)).message;
    return null;
  });
  const waitingFiles: string[] = [];
  const handlers: Partial<Handlers> = {
    ...sessionHandlers(host, waitingFiles),
    ...(workspace?.handlers ?? {
      'store.status': () => ({ state: 'unavailable', folder, message: refusal }),
      'preferences.get': () => ({}),
    }),
  };

  async function answer(untrustedName: unknown, json: unknown): Promise<Reply> {
    try {
      const { name, request } = parseRequest(untrustedName, json);
      const handler = handlers[name] as ((request: unknown) => unknown) | undefined;
      if (!handler) throw new DuelineError('storage', refusal);
      return { ok: true, value: await handler(request) };
    } catch (cause) {
      const error = toErrorData(explainStoreError(cause, folder));
      if (error.code === 'internal') console.error(cause);
      return { ok: false, error };
    } finally {
      workspace?.announceChanges();
    }
  }

  return {
    call: async (name, json) => JSON.stringify(await answer(name, json)),
    openFile(path): void {
      waitingFiles.push(path);
      host.emit({ name: 'session.file-waiting', data: null });
    },
    memory: hostMemory(workspace?.store.preferences),
    close: async () => workspace?.close(),
  };
}
