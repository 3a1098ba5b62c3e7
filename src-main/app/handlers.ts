import type { Handlers, RequestName } from '../../src-core/contract/api.ts';
import { backupHandlers } from './backup-handlers.ts';
import type { AppContext } from './context.ts';
import { fileHandlers } from './file-handlers.ts';
import { reportHandlers } from './report-handlers.ts';
import { runHandlers } from './run-handlers.ts';
import { scenarioHandlers } from './scenario-handlers.ts';
import type { SessionHandlers } from './session-handlers.ts';
import type { Solves } from './solves.ts';

export type StoreHandlers = Handlers<Exclude<RequestName, keyof SessionHandlers>>;

/** Every handler that needs the store. */
export function storeHandlers(context: AppContext, solves: Solves): StoreHandlers {
  const { preferences } = context.store;
  return {
    ...scenarioHandlers(context, solves),
    ...runHandlers(context, solves),
    ...reportHandlers(context),
    ...backupHandlers(context, solves),
    ...fileHandlers(context),
    'preferences.get': () => preferences.all(),
    'preferences.set'({ key, value }): null {
      preferences.set(key, value);
      return null;
    },
  };
}
