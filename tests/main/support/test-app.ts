import { onTestFinished, vi } from 'vitest';
import type { AppEvent, Events } from '../../../src-core/contract/api.ts';
import { defaultSettings } from '../../../src-core/model/run.ts';
import { createApp } from '../../../src-main/app/create-app.ts';
import { typedCall } from '../../e2e/harness/requests.ts';
import { temporaryFolder } from './temporary-folder.ts';

/** Goes on until it is stopped, on any input too large to prove. */
export const ENDLESS = { ...defaultSettings(1), timeLimit: null };
export const PATIENTLY = { timeout: 90_000, interval: 10 };

/** The real application on a real store, with a host that only records its events. */
export async function testApp(folder = temporaryFolder()) {
  const events: AppEvent[] = [];
  const refuse = () => Promise.reject(new Error('This host has no output.'));
  const created = await createApp(
    {
      kind: 'browser',
      emit: (event) => events.push(event),
      deliver: refuse,
      renderPdf: refuse,
      print: refuse,
    },
    folder,
  );
  let closing: Promise<void> | undefined;
  const app = { ...created, close: () => (closing ??= created.close()) };
  onTestFinished(app.close);

  /** Takes the oldest event of this name, once there is one. */
  async function nextEvent<Name extends keyof Events>(name: Name) {
    const index = () => events.findIndex((event) => event.name === name);
    await vi.waitUntil(() => index() >= 0, PATIENTLY);
    return events.splice(index(), 1)[0].data as Events[Name];
  }

  return { app, folder, call: typedCall(app.call), nextEvent };
}
