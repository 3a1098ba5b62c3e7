// Installs and builds whatever a checkout lacks. Plain CommonJS: it runs before Node 24 is there.
const { execSync } = require('node:child_process');
const { readdirSync, readFileSync, realpathSync, statSync } = require('node:fs');
const { join, sep } = require('node:path');
const { dependencies, devDependencies, optionalDependencies } = require('../../package.json');
const { packages } = require('../../package-lock.json');
const { fail } = require('../launcher/usable-node.cjs');

const ROOT = join(__dirname, '..', '..');
const SOURCE_FOLDERS = [
  'src-core',
  'src-main',
  'src-renderer',
  'resources/samples',
  'resources/icons',
  'docs/planner',
];
const INSTALL_FLAGS = [
  '--include=dev',
  '--include=optional',
  // No package needs its script. npm 10 does not know `allowScripts`, and would run node-gyp for
  // better-sqlite3, which fails on a PC without Python and a compiler.
  '--ignore-scripts',
  // npm would warn of each package that needs a newer Node, though that Node is among them.
  '--loglevel=error',
];

/** Standard output is left to the script that was asked for. */
function run(command, advice = '') {
  try {
    execSync(command, { cwd: ROOT, stdio: ['inherit', process.stderr, 'inherit'] });
  } catch {
    fail(`"${command}" failed. ${advice}`.trim());
  }
}

function fitsThisMachine(name) {
  const { os = process.platform, cpu = process.arch } = packages[`node_modules/${name}`];
  return [os].flat().includes(process.platform) && [cpu].flat().includes(process.arch);
}

function isInstalled(name) {
  try {
    return (
      JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'))).version ===
      packages[`node_modules/${name}`].version
    );
  } catch {
    return false;
  }
}

function installIfNeeded() {
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  if (names.filter(fitsThisMachine).every(isInstalled)) return;
  console.error('Installing Dueline’s dependencies…');
  const flags = INSTALL_FLAGS.join(' ');
  // A newer npm runs scripts on the Node in node_modules. `npm ci` begins by emptying that folder,
  // and Windows cannot delete a running program. `npm install` replaces only what has changed.
  if (realpathSync(process.execPath).startsWith(join(ROOT, 'node_modules') + sep)) {
    run(`npm install --no-save ${flags}`, 'Delete the folder node_modules, and try again.');
  } else run(`npm ci ${flags}`);
}

function changedAt(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function buildIfNeeded() {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  // The renderer is built last.
  const builtAt = changedAt('out/renderer/index.html');
  const inputs = [...sources, 'package.json', 'electron.vite.config.ts'];
  if (inputs.some((path) => changedAt(path) >= builtAt)) run('npm run --silent build');
}

module.exports = { buildIfNeeded, installIfNeeded };
