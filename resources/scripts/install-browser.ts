// The tests need a Chromium. This installs one where none is found.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../../src-main/hosts/browser/find-chromium.ts';
import { findHeadlessShell } from '../../tests/e2e/harness/headless-shell.ts';

const isPresent = (): boolean => findChromium() !== null || existsSync(chromium.executablePath());

const isRoot = process.getuid?.() === 0;
const apt = `${isRoot ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
const isDebian = existsSync('/etc/debian_version');
const aptInstall = (names: string): string =>
  `${apt} update && ${apt} install -y --no-install-recommends ${names}`;
const fromApt = isDebian ? [aptInstall('chromium fonts-liberation')] : [];
const download = 'playwright install chromium';

// Whichever needs no password comes first.
for (const command of isRoot ? [...fromApt, download] : [download, ...fromApt]) {
  if (isPresent()) break;
  console.log(`Installing a browser for the tests: ${command}`);
  spawnSync(command, { shell: true, stdio: 'inherit' });
}
// The tests pass without it, but take longer.
if (process.env['CI'] && isDebian && isRoot && !findHeadlessShell())
  spawnSync(aptInstall('chromium-headless-shell'), { shell: true, stdio: 'inherit' });
if (!isPresent()) {
  console.error(
    'The tests need Chromium, Chrome or Edge. Install one, or name it in DUELINE_CHROMIUM.',
  );
  process.exitCode = 1;
}
