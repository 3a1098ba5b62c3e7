#!/usr/bin/env node
// The `dueline` command. On an old Node it hands over to the one that came with the package.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { fail, findUsableNode, handOver, isThisNodeUsable } = require('./usable-node.cjs');

const CLI = join(__dirname, '..', '..', 'out', 'main', 'cli.js');

function run() {
  if (!existsSync(CLI)) fail('Dueline has not been built. Run "npm run build" in its folder.');
  if (process.channel) {
    // A launcher that is killed outright must not leave this process behind.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  import(pathToFileURL(CLI).href);
}

if (isThisNodeUsable) run();
else {
  const stdio = ['inherit', 'inherit', 'inherit', 'ipc'];
  handOver(findUsableNode(), [__filename, ...process.argv.slice(2)], stdio);
}
