import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

/** The built one is what users run, and it starts several times sooner than the source. */
const MAIN = fileURLToPath(new URL('../../../../out/main/cli.js', import.meta.url));

/** The CLI as a process of its own, in a folder that is removed after the tests. */
export function cliInFolder(nodeFlags: string[] = [], variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'dueline-cli-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const env = {
    ...process.env,
    TZ: 'Asia/Tokyo',
    DUELINE_DATA_DIR: join(folder, 'data'),
    NODE_COMPILE_CACHE: join(folder, 'cache'),
    ...variables,
  };

  function start(...args) {
    const child = spawn(process.execPath, [...nodeFlags, MAIN, ...args], { cwd: folder, env });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const ended = Promise.all([text(child.stdout), once(child, 'close')]).then(
      ([stdout, [code]]) => ({ code, stdout, stderr }),
    );
    return { child, ended };
  }

  return {
    start,
    run: (...args) => start(...args).ended,
    path: (name) => join(folder, name),
    write(name, content) {
      writeFileSync(join(folder, name), content);
      return name;
    },
  };
}
