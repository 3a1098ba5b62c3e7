import { z } from 'zod';
import { shortText } from '../model/job.ts';

export interface SessionInfo {
  version: string;
  host: 'electron' | 'browser';
  cores: number;
}

export const sessionRequests = {
  'session.info': z.strictObject({}),
  'preferences.get': z.strictObject({}),
  'preferences.set': z.strictObject({ key: shortText, value: z.json() }),
};

export interface SessionResponses {
  'session.info': SessionInfo;
  'preferences.get': Record<string, unknown>;
  'preferences.set': null;
}

export interface SessionEvents {
  /** The planner chose an item of the native menu. */
  'menu.command': { command: string };
}
