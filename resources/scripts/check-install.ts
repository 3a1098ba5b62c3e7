// Installs the package outside the checkout, from its tarball and from a git URL, and uses it.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_FOLDER } from '../../src-main/system/installation.ts';
import { startHostProcess } from '../../tests/e2e/harness/host-process.ts';
import { post, typedCall } from '../../tests/e2e/harness/requests.ts';
import { restoreUserEnvironment } from './user-environment.ts';

/** B first, and A then ends 3 late at 1 each. The other order costs 20. */
const JOBS = 'id,duration,due,tardiness_cost\nA,4,4,1\nB,3,3,5\n';

function run(command: string, cwd: string): string {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

async function check(label: string, source: string, folder: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'jobs.csv'), JOBS);
  run(`npm install "${source}"`, folder);

  const result = JSON.parse(run('npm exec --offline -- dueline solve jobs.csv --json', folder));
  assert.deepEqual([result.status, result.cost.total], ['optimal', 3]);

  const launcher = join(folder, 'node_modules/dueline/resources/launcher/dueline.cjs');
  const host = await startHostProcess(join(folder, 'data'), {
    launch: ['node', launcher, 'open', '--no-window'],
  });
  try {
    assert.match(await (await fetch(host.url)).text(), /<title>Dueline<\/title>/);
    const call = typedCall((name, json) => post(host.url, name, json));
    assert.equal((await call('store.status', {})).state, 'ready');
  } finally {
    await host.stop();
  }
  await assert.rejects(fetch(host.url), 'The app went on after its launcher was stopped.');
  console.log(`From ${label}, on Node ${run('node --version', folder)}: solve and open work.`);
}

restoreUserEnvironment();
const scratch = mkdtempSync(join(tmpdir(), 'dueline-install-'));
try {
  run(`npm pack --silent --pack-destination "${scratch}"`, PACKAGE_FOLDER);
  await check('the tarball', join(scratch, readdirSync(scratch)[0]), join(scratch, 'from-tarball'));
  const commit = run('git rev-parse HEAD', PACKAGE_FOLDER);
  await check(
    'a git URL',
    `git+${pathToFileURL(PACKAGE_FOLDER)}#${commit}`,
    join(scratch, 'from-git'),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
