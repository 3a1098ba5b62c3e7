import type { z } from 'zod';
import { backupRequests, type BackupResponses } from './backups.ts';
import { fileRequests, type FileResponses } from './files.ts';
import { reportRequests, type ReportResponses } from './report.ts';
import { runRequests, type RunEvents, type RunResponses } from './runs.ts';
import { scenarioRequests, type ScenarioEvents, type ScenarioResponses } from './scenarios.ts';
import { sessionRequests, type SessionEvents, type SessionResponses } from './session.ts';
import type { ErrorData } from '../base/errors.ts';

/** Every request the renderer can make, with the schema that main checks it against. */
export const requestSchemas = {
  ...sessionRequests,
  ...scenarioRequests,
  ...runRequests,
  ...reportRequests,
  ...backupRequests,
  ...fileRequests,
};

type Responses = SessionResponses &
  ScenarioResponses &
  RunResponses &
  FileResponses &
  ReportResponses &
  BackupResponses;
export type Events = SessionEvents & ScenarioEvents & RunEvents;

export type RequestName = keyof typeof requestSchemas;
export type RequestOf<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;
export type ResponseOf<Name extends RequestName> = Responses[Name];

export type Handlers<Names extends RequestName = RequestName> = {
  [Name in Names]: (request: RequestOf<Name>) => ResponseOf<Name> | Promise<ResponseOf<Name>>;
};

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: ErrorData };
export type AppEvent = { [Name in keyof Events]: { name: Name; data: Events[Name] } }[keyof Events];

/** What a host gives the renderer. Everything that crosses it is plain JSON data. */
export interface Bridge {
  /** Takes the request, and gives its `Reply`, as JSON text. */
  call(name: RequestName, request: string): Promise<string>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}
