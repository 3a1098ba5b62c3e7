// `npm run layers`: the rules in .dependency-cruiser.js, and no circle between files or folders.
import { join } from 'node:path';
import { cruise, format, type ICruiseResult } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import { betweenFiles, betweenFolders, findCircles, type Link } from './circles.ts';

const FOLDERS = ['src-core', 'src-main', 'src-renderer', 'resources/samples'];
const RULES = join(import.meta.dirname, '..', '..', '.dependency-cruiser.js');

function describe(rule: string, circle: Link[]): string {
  const parts = [circle[0].user, ...circle.map(({ used }) => used)];
  const imports = circle.map(({ from, to }) => `      ${from} imports ${to}\n`);
  return `  error ${rule}: ${parts.join(' → ')}\n${imports.join('')}`;
}

const result = (await cruise(FOLDERS, await extractOptions(RULES))).output as ICruiseResult;
const imports = result.modules
  .flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
  )
  .toSorted((a, b) => a.from.localeCompare(b.from, 'en'));
const circles = [
  ...findCircles(imports.map(betweenFiles)).map((found) => describe('no-file-circles', found)),
  ...findCircles(imports.map(betweenFolders)).map((found) => describe('no-folder-circles', found)),
];

const { output, exitCode } = await format(result, { outputType: 'err' });
if (exitCode > 0 || circles.length === 0) console.log(output);
for (const circle of circles) console.log(circle);
process.exitCode = exitCode > 0 || circles.length > 0 ? 1 : 0;
