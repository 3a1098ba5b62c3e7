// Packs the real archive around a stand-in for Electron's binary, and checks what is in it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import manifest from '../../package.json' with { type: 'json' };
import { generateScenario } from '../../src-core/generator/generate-scenario.ts';
import { PACKAGE_FOLDER } from '../../src-main/system/installation.ts';
import { startHostProcess } from '../../tests/e2e/harness/host-process.ts';
import { post, typedCall } from '../../tests/e2e/harness/requests.ts';

const NEEDED = [
  manifest.main,
  'out/main/worker.cjs',
  'out/main/file-worker.cjs',
  'out/preload/preload.cjs',
  'out/renderer/index.html',
  'resources/icons/icon.png',
];

/** All that the stand-in holds: Electron's marker, the wire's version and length, and its defaults. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08' + '10110001';
/** In the order of `FuseV1Options`: only the two that guard the archive are on. */
const SET_FUSES = '00001100';

function pack(scratch: string): string {
  const standIn = join(scratch, 'electron');
  mkdirSync(standIn);
  writeFileSync(join(standIn, 'electron'), FUSE_WIRE);
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${scratch}`];
  const builder = join(PACKAGE_FOLDER, 'node_modules/electron-builder/cli.js');
  execFileSync(process.execPath, [builder, '--linux', '--x64', '--dir', ...settings], {
    cwd: PACKAGE_FOLDER,
    stdio: 'inherit',
  });
  return join(scratch, 'linux-unpacked');
}

/** Far from the checkout's node_modules, so anything that the archive lacks is missed. */
async function checkItRuns(app: string, dataFolder: string): Promise<void> {
  const launch = [process.execPath, join(app, 'out/main/cli.js'), 'open', '--no-window'];
  const host = await startHostProcess(dataFolder, { launch });
  const call = typedCall((name, json) => post(host.url, name, json));
  try {
    assert.equal((await call('store.status', {})).state, 'ready');
    const input = generateScenario({ kind: 'steady', jobs: 5, seed: 1 });
    assert.equal(
      (await call('runs.trial', { input, startOrder: [], seconds: 5 })).schedule.jobs.length,
      5,
    );
    assert.equal((await call('files.export-template', {})).kind, 'download');
  } finally {
    await host.stop();
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'dueline-asar-'));
try {
  const packed = pack(scratch);
  const wire = readFileSync(join(packed, 'dueline'), 'latin1');
  assert.equal(wire.slice(-SET_FUSES.length), SET_FUSES, 'The fuses are not as they should be.');

  const archive = join(packed, 'resources/app.asar');
  const app = join(scratch, 'app');
  extractAll(archive, app);
  assert.deepEqual(readdirSync(app).sort(), ['node_modules', 'out', 'package.json', 'resources']);
  assert.deepEqual(readdirSync(join(app, 'node_modules')), ['better-sqlite3']);
  assert.deepEqual(
    NEEDED.filter((file) => !existsSync(join(app, file))),
    [],
  );
  assert.ok(existsSync(`${archive}.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node`));
  await checkItRuns(app, join(scratch, 'data'));
  console.log(
    'The archive holds the app and nothing else, its contents run, and the fuses are set.',
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
