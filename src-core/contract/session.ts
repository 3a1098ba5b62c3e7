import { z } from 'zod';
import { shortText } from '../base/short-text.ts';

/** Keys that begin with `host.` or `store.` are main's own. */
const preferenceKey = shortText.regex(/^(?!host\.|store\.)/);

export interface SessionInfo {
  version: string;
  host: 'electron' | 'browser';
  /** As the system spells it, such as `pl-PL` or `pl_PL.UTF-8`. It may be empty. */
  regionalFormat: string;
  cores: number;
}

export interface OpenedFile {
  name: string;
  base64: string;
}

export const sessionRequests = {
  'session.info': z.strictObject({}),
  /** Hands over, once, the next file that the app was started with or asked to open. */
  'session.take-file': z.strictObject({}),
  /** The answer to `session.closing`. */
  'session.flushed': z.strictObject({ saved: z.boolean() }),
  /** The commands that can run now, so that the native menu can grey out the others. */
  'session.enable-commands': z.strictObject({ commands: z.array(shortText) }),
  'preferences.get': z.strictObject({}),
  'preferences.set': z.strictObject({ key: preferenceKey, value: z.json() }),
};

export interface SessionResponses {
  'session.info': SessionInfo;
  'session.take-file': OpenedFile | null;
  'session.flushed': null;
  'session.enable-commands': null;
  'preferences.get': Record<string, unknown>;
  'preferences.set': null;
}

export interface SessionEvents {
  /** The planner chose an item of the native menu. */
  'menu.command': { command: string };
  'session.file-waiting': null;
  /** The native window stays open until `session.flushed` answers. */
  'session.closing': null;
  /** Raised by the browser's bridge itself, as the host goes out of reach and comes back. */
  'session.connection': { connected: boolean };
}
