import type { Store } from '../store/open-store.ts';
import type { Host } from './host.ts';

/** What each group of handlers is made from. */
export interface AppContext {
  store: Store;
  host: Host;
}
