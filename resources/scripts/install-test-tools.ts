// The end-to-end tests need a Chromium, and pdftotext to read the reports that they print.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../../src-main/hosts/browser/find-chromium.ts';

const isOnPath = (command: string): boolean => !spawnSync(command, ['-v']).error;
const succeeds = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function installWithApt(packages: string): boolean {
  if (!isOnPath('apt-get')) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  return succeeds(`${apt} update && ${apt} install -y --no-install-recommends ${packages}`);
}

function installBrowser(): boolean {
  // As root, apt needs no password. Otherwise Playwright's own download is the lighter touch.
  if (process.getuid?.() === 0 && installWithApt('chromium fonts-liberation') && findChromium())
    return true;
  return succeeds('playwright install chromium') || installWithApt('chromium fonts-liberation');
}

function installPdfToText(): boolean {
  if (process.platform === 'darwin') return succeeds('brew install poppler');
  return installWithApt('poppler-utils');
}

function need(name: string, isPresent: boolean, install: () => boolean): void {
  if (isPresent) return;
  console.log(`Installing ${name} for the tests…`);
  if (install()) return;
  console.error(
    `The tests need ${name}, which could not be installed. Install it and run them again.`,
  );
  process.exit(1);
}

need('Chromium', findChromium() !== null || existsSync(chromium.executablePath()), installBrowser);
need('pdftotext', isOnPath('pdftotext'), installPdfToText);
