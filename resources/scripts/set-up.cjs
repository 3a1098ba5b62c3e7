// Installs and builds whatever a checkout lacks. Plain CommonJS: it runs before Node 24 is there.
const { execSync } = require('node:child_process');
const {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} = require('node:fs');
const { delimiter, join, sep } = require('node:path');
const { dependencies, devDependencies, optionalDependencies } = require('../../package.json');
const { packages } = require('../../package-lock.json');
const { fail } = require('../launcher/usable-node.cjs');

const ROOT = join(__dirname, '..', '..');
const PACKAGES = join(ROOT, 'node_modules') + sep;
const SET_ASIDE = join(ROOT, '.node-in-use');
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
function run(command) {
  try {
    execSync(command, { cwd: ROOT, stdio: ['inherit', process.stderr, 'inherit'] });
  } catch {
    fail(`"${command}" failed.`);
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

/**
 * A newer npm runs scripts on the Node in node_modules, and `npm ci` begins by emptying that folder.
 * Windows cannot delete a running program, but it can move one. A copy takes its place, so that
 * the folder is whole if the install never begins.
 */
function stepOutOfPackages() {
  const running = realpathSync(process.execPath);
  if (running.startsWith(PACKAGES)) {
    const aside = join(SET_ASIDE, `node-${process.pid}`);
    mkdirSync(SET_ASIDE, { recursive: true });
    renameSync(running, aside);
    copyFileSync(aside, running);
  }
  // Nor may npm itself run on that copy.
  process.env.PATH = process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(PACKAGES))
    .join(delimiter);
}

function installIfNeeded() {
  try {
    rmSync(SET_ASIDE, { recursive: true, force: true });
  } catch {
    // It is still running, and goes at a later start.
  }
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  if (names.filter(fitsThisMachine).every(isInstalled)) return;
  console.error('Installing Dueline’s dependencies…');
  const { PATH } = process.env;
  stepOutOfPackages();
  run(`npm ci ${INSTALL_FLAGS.join(' ')}`);
  process.env.PATH = PATH;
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
