import type { Page } from '@playwright/test';
import type { RequestName } from '../../../src-core/contract/api.ts';
import type { CommandId } from '../../../src-core/contract/commands.ts';

export interface SavedFile {
  name: string;
  path: string;
}

export interface LaunchOptions {
  dataFolder: string;
  /** Where saved files go. */
  outputFolder: string;
  locale: string;
  timezoneId: string;
  viewport: { width: number; height: number };
}

/** One launch of the app, in either host. */
export interface Driver {
  page: Page;
  pid: number;
  chooseFromMenu(command: CommandId): Promise<void>;
  /** Loads the page afresh. */
  load(): Promise<void>;
  /** Resolves to the reply's JSON. */
  send(name: RequestName, json: string): Promise<string>;
  savedFile(action: () => Promise<unknown>): Promise<SavedFile>;
  /** As the planner does: pending edits get their chance to be saved. */
  quit(): Promise<void>;
  /** Ends the main process at once. In the browser host the page stays. */
  kill(): Promise<void>;
  dispose(): Promise<void>;
}
