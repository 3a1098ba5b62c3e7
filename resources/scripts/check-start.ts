// Clones the last commit, and plans an order list after nothing but `npm start`, under an old npm.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { defaultSettings } from '../../src-core/model/run.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { PACKAGE_FOLDER } from '../../src-main/system/installation.ts';
import { printedAddress } from '../../tests/e2e/harness/host-process.ts';
import { post, typedCall } from '../../tests/e2e/harness/requests.ts';
import { restoreUserEnvironment } from './user-environment.ts';

/** The default is the one that comes with Node 20. */
const NPM_VERSION = process.argv.at(2) ?? '10.8.2';
/** B first, and A then ends 3 late at 1 each. The other order costs 20. */
const JOBS = [
  { key: 1, id: 'A', maxDuration: 4, due: 4, tardinessCost: 1 },
  { key: 2, id: 'B', maxDuration: 3, due: 3, tardinessCost: 5 },
];
const SOLVE_SECONDS = 60;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).trim();
}

async function planIn(url: string): Promise<void> {
  assert.match(await (await fetch(url)).text(), /<title>Dueline<\/title>/);
  const call = typedCall((name, json) => post(url, name, json));
  const input = newScenarioInput({ jobs: JOBS });
  const { id: scenarioId } = await call('scenarios.create', { name: 'Orders', input });
  await call('runs.solve', { scenarioId, settings: defaultSettings(1) });
  for (let second = 0; second < SOLVE_SECONDS; second++) {
    const plan = (await call('runs.list', { scenarioId })).at(0);
    if (plan) return assert.deepEqual([plan.status, plan.total], ['optimal', 3]);
    await setTimeout(1_000);
  }
  assert.fail('No plan was stored.');
}

async function checkStart(clone: string): Promise<void> {
  // A group of its own, because npm does not pass a signal on through its shell.
  const npm = spawn('npm', ['start', '--', '--no-window'], {
    cwd: clone,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(npm, 'close');
  try {
    await planIn(await printedAddress(npm.stdout));
  } finally {
    npm.stdout.resume();
    if (npm.pid && npm.exitCode === null) process.kill(-npm.pid, 'SIGTERM');
    await closed;
  }
}

restoreUserEnvironment();
const scratch = mkdtempSync(join(tmpdir(), 'dueline-start-'));
const clone = join(scratch, 'clone');
try {
  writeFileSync(join(scratch, 'package.json'), '{}');
  run(scratch, 'npm', 'install', '--silent', `npm@${NPM_VERSION}`);
  process.env['PATH'] =
    `${join(scratch, 'node_modules', '.bin')}${delimiter}${process.env['PATH']}`;
  process.env['DUELINE_DATA_DIR'] = join(scratch, 'data');
  assert.equal(run(scratch, 'npm', '--version'), NPM_VERSION);

  run(scratch, 'git', '-c', 'advice.detachedHead=false', 'clone', '--quiet', PACKAGE_FOLDER, clone);
  await checkStart(clone);
  // The store's tests need Node 24, for SQLite.
  run(clone, 'npm', 'run', 'test:unit', '--', 'tests/main/store/tables.test.ts');
  const node = run(scratch, 'node', '--version');
  console.log(
    `A fresh clone starts, plans and runs tests with npm ${NPM_VERSION} on Node ${node}.`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
