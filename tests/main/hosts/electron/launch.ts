import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { constants, runInThisContext } from 'node:vm';
import manifest from '../../../../package.json' with { type: 'json' };
import type { Bridge } from '../../../../src-core/contract/api.ts';
import { PACKAGE_FOLDER } from '../../../../src-main/system/installation.ts';
import { typedCall } from '../../../e2e/harness/requests.ts';
import { fakeElectron } from './fake-electron.ts';

/** Node's own `import`, which no test runner rewrites. */
const nativeImport = runInThisContext('(url) => import(url)', {
  importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
});

/** Evaluates the built main bundle afresh against a fake `electron`. The app is not ready yet. */
export async function loadMain(
  dataFolder: string,
  { args = [], ...system }: { args?: string[] } & Parameters<typeof fakeElectron>[0] = {},
) {
  const fake = fakeElectron(system);
  const id = randomUUID();
  Object.assign(globalThis, { [id]: fake.module });
  const source = `export const { ${Object.keys(fake.module)} } = globalThis['${id}'];`;
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  const { argv, env } = process;
  Object.assign(process, {
    argv: ['dueline', ...args],
    env: { ...env, DUELINE_DATA_DIR: dataFolder },
  });
  try {
    await nativeImport(`${pathToFileURL(join(PACKAGE_FOLDER, manifest.main))}?${id}`);
  } finally {
    Object.assign(process, { argv, env });
    hooks.deregister();
  }
  return fake;
}

/** Makes the app ready, waits for its window, and runs the built preload script in it. */
export async function openWindow(fake: Awaited<ReturnType<typeof loadMain>>) {
  fake.becomeReady();
  while (!fake.seen.windows[0]?.contents.html) await Promise.race([setTimeout(5), fake.exited]);
  const [window] = fake.seen.windows;
  const { contents } = window;

  const ownFrame = {
    sender: contents as unknown,
    senderFrame: { url: contents.url, parent: null } as unknown,
  };
  const invokeFrom = async (from: Partial<typeof ownFrame>, channel: string, ...args: unknown[]) =>
    structuredClone(
      await fake.seen.handlers.get(channel)?.(
        { ...ownFrame, ...from } as never,
        ...structuredClone(args),
      ),
    );

  const exposed: Record<string, Bridge> = {};
  const sandboxModules = {
    electron: {
      contextBridge: { exposeInMainWorld: (name: string, api: Bridge) => (exposed[name] = api) },
      ipcRenderer: Object.assign(contents.renderer, { invoke: invokeFrom.bind(null, {}) }),
    },
  };
  // As in the sandbox: a plain script, whose `require` knows only `electron`.
  const preload = readFileSync(String(window.options.webPreferences?.preload), 'utf8');
  new Function('require', preload)((name: 'electron') => sandboxModules[name]);

  return {
    window,
    exposed,
    bridge: exposed.dueline,
    invokeFrom,
    call: typedCall(exposed.dueline.call),
  };
}
