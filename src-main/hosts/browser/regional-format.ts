import { spawnSync } from 'node:child_process';

/** A browser tells a page only its display language, so the host asks the system. */
export function regionalFormat(): string {
  const { LC_ALL, LC_TIME, LANG } = process.env;
  if (LC_ALL) return LC_ALL;
  switch (process.platform) {
    case 'win32':
      // Node takes its default from the regional format there.
      return new Intl.DateTimeFormat().resolvedOptions().locale;
    case 'darwin':
      return (
        spawnSync('defaults', ['read', '-g', 'AppleLocale'], { encoding: 'utf8' }).stdout?.trim() ??
        ''
      );
    default:
      return LC_TIME || LANG || '';
  }
}
