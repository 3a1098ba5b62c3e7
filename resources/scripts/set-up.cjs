// Installs and builds whatever a checkout lacks. Plain CommonJS: it runs before Node 24 is there.
const { execSync } = require('node:child_process');
const { readdirSync, readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { dependencies, devDependencies } = require('../../package.json');
const { packages } = require('../../package-lock.json');

const ROOT = join(__dirname, '..', '..');
const SOURCE_FOLDERS = [
  'src-core',
  'src-main',
  'src-renderer',
  'resources/samples',
  'resources/icons',
];

function run(command) {
  try {
    execSync(command, { cwd: ROOT, stdio: 'inherit' });
  } catch {
    console.error(`"${command}" failed.`);
    process.exit(1);
  }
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

function changedAt(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isBuilt() {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  // The renderer is built last.
  const builtAt = changedAt('out/renderer/index.html');
  return [...sources, 'package.json', 'electron.vite.config.ts'].every(
    (path) => changedAt(path) < builtAt,
  );
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log('Installing Dueline’s dependencies…');
  // npm would warn of each package that needs a newer Node, though that Node is among them.
  run('npm ci --include=dev --include=optional --loglevel=error');
}
if (!isBuilt()) run('npm run --silent build');
