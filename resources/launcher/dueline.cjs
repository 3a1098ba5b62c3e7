#!/usr/bin/env node
// Plain CommonJS, so that it starts on any Node. On an old one it hands over to the Node that came
// with the package, because better-sqlite3 crashes on Node 20.
const { spawn } = require('node:child_process');
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { optionalDependencies } = require('../../package.json');

const OLDEST_USABLE_NODE = 24;
const CLI = join(__dirname, '..', '..', 'out', 'main', 'cli.js');

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** npm installs only the one that fits this machine. */
function findBundledNode() {
  for (const name of Object.keys(optionalDependencies)) {
    try {
      const folder = dirname(require.resolve(`${name}/package.json`));
      return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    } catch {
      continue;
    }
  }
  return fail(`Dueline needs Node ${OLDEST_USABLE_NODE} or later, or its optional dependencies.`);
}

function handOver(node) {
  const child = spawn(node, [__filename, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // On Windows the console tells the child itself, and `kill` would end it at once.
    process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  }
  child.on('error', (error) => fail(`Dueline could not start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => {
    if (signal === null) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

function run() {
  if (!existsSync(CLI)) fail('Dueline has not been built. Run "npm ci" in its folder.');
  if (process.channel) {
    // A launcher that is killed outright must not leave this process behind.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  import(pathToFileURL(CLI).href);
}

if (parseInt(process.versions.node) >= OLDEST_USABLE_NODE) run();
else handOver(findBundledNode());
