import { availableParallelism } from 'node:os';
import type { Handlers, RequestName } from '../../src-core/contract/api.ts';
import type { OpenedFile } from '../../src-core/contract/session.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import type { Host } from './host.ts';
import { APP_VERSION } from '../system/installation.ts';
import { readOpenedFile } from './read-opened-file.ts';

export type SessionHandlers = Handlers<Extract<RequestName, `session.${string}`>>;

/** These need no store, so that a window can open and say why there is none. */
export function sessionHandlers(host: Host, waitingFiles: string[]): SessionHandlers {
  return {
    'session.info': () => ({
      version: APP_VERSION,
      host: host.kind,
      regionalFormat: host.regionalFormat?.() ?? '',
      cores: Math.min(availableParallelism(), LIMITS.threads),
    }),
    'session.take-file'(): Promise<OpenedFile> | null {
      const path = waitingFiles.shift();
      return path === undefined ? null : readOpenedFile(path);
    },
    'session.enable-commands'({ commands }): null {
      host.enableCommands?.(commands);
      return null;
    },
    'session.flushed'({ saved }): null {
      host.onFlushed?.(saved);
      return null;
    },
  };
}
