// Makes icon.png from icon.svg. The installers' icons are made from the PNG.
import { readFileSync } from 'node:fs';
import { ICON_FILE } from '../../src-main/system/installation.ts';
import { launchChromium } from '../../tests/e2e/harness/browser-driver.ts';

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
const svg = readFileSync(ICON_FILE.replace(/png$/, 'svg'), 'utf8');
await page.setContent(`<body style="margin: 0; display: grid">${svg}</body>`);
await page.screenshot({ path: ICON_FILE, omitBackground: true });
await browser.close();
