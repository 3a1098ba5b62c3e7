// Every npm script starts here, on whichever Node the user has: run.cjs [--built] PROGRAM ARGS...
// It installs what is missing, builds if asked, and runs a file or a dependency's command on Node 24.
const { delimiter, dirname, join } = require('node:path');
const { devDependencies } = require('../../package.json');
const { packages } = require('../../package-lock.json');
const { findUsableNode, handOver } = require('../launcher/usable-node.cjs');
const { buildIfNeeded, installIfNeeded } = require('./set-up.cjs');

/** The command's own file, since its link in node_modules/.bin would choose a Node for itself. */
function fileOf(program) {
  for (const name of Object.keys(devDependencies)) {
    const file = packages[`node_modules/${name}`].bin?.[program];
    if (file) return join(__dirname, '..', '..', 'node_modules', name, file);
  }
  return program;
}

const needsBuild = process.argv[2] === '--built';
const [program, ...args] = process.argv.slice(needsBuild ? 3 : 2);

// `prepare` is the last step of an install, which must not start another.
if (process.env.npm_lifecycle_event !== 'prepare') installIfNeeded();
if (needsBuild) buildIfNeeded();

const node = findUsableNode();
// For whatever the program starts in its turn.
process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
handOver(node, [fileOf(program), ...args]);
