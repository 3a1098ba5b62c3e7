// Plain CommonJS, so that it starts on any Node. Dueline needs Node 24: better-sqlite3 crashes on
// Node 20, which cannot run TypeScript either. So that Node comes as an optional dependency.
const { spawn } = require('node:child_process');
const { dirname, join } = require('node:path');
const { optionalDependencies } = require('../../package.json');

const OLDEST_USABLE_NODE = 24;
const isThisNodeUsable = parseInt(process.versions.node) >= OLDEST_USABLE_NODE;

function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * npm installs only the package that fits this machine. It is found by its name, because npm
 * before 11.6 removes the link in node_modules/.bin along with the other packages.
 */
function findBundledNode() {
  for (const name of Object.keys(optionalDependencies)) {
    try {
      const folder = dirname(require.resolve(`${name}/package.json`));
      return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    } catch {
      continue;
    }
  }
  return null;
}

function findUsableNode() {
  return (
    findBundledNode() ??
    (isThisNodeUsable
      ? process.execPath
      : fail(`Dueline needs Node ${OLDEST_USABLE_NODE} or later, or its optional dependencies.`))
  );
}

/** Passes signals down to the other Node, and ends as it ends. */
function handOver(node, args, stdio = 'inherit') {
  const child = spawn(node, args, { stdio });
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

module.exports = { fail, findUsableNode, handOver, isThisNodeUsable };
