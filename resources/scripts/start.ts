// `npm start`: tries once to get Electron's binary, and then does what `dueline open` does.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_FOLDER } from '../../src-main/system/installation.ts';
import { hasDisplay } from '../../src-main/hosts/browser/open-window.ts';
import { ELECTRON_PACKAGE, findElectron } from '../../src-main/hosts/launch/find-electron.ts';

const DOWNLOAD_LIMIT_MS = 120_000;
/** Goes with the package, so that each new install gets its own attempt. */
const ATTEMPTED = join(ELECTRON_PACKAGE, '.download-attempted');

const flags = process.argv.slice(2);
const wantsElectron =
  hasDisplay() && !flags.includes('--browser') && !flags.includes('--no-window');

if (wantsElectron && !findElectron()) {
  if (!process.env['CI'] && !existsSync(ATTEMPTED)) {
    console.log('Downloading Electron…');
    spawnSync(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], {
      timeout: DOWNLOAD_LIMIT_MS,
      stdio: 'ignore',
    });
    writeFileSync(ATTEMPTED, '');
  }
  if (!findElectron()) {
    console.log('Electron has not been downloaded, so Dueline opens in a browser window.');
  }
}

process.argv.splice(2, 0, 'open');
await import(pathToFileURL(join(PACKAGE_FOLDER, 'out/main/cli.js')).href);
