import { delimiter } from 'node:path';

/** Back to the user's own Node and settings, without what `npm run` and run.cjs have added. */
export function restoreUserEnvironment(): void {
  process.env['PATH'] = process.env['PATH']
    ?.split(delimiter)
    .filter((entry) => !entry.includes('node_modules'))
    .join(delimiter);
  for (const name of Object.keys(process.env)) {
    if (/^npm_(package|lifecycle|config_local_prefix)/.test(name))
      Reflect.deleteProperty(process.env, name);
  }
}
