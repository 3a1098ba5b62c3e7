// How time and memory grow with the number of jobs. Usage: npm run bench:scale [-- JOBS...]
// A size such as 20000x40 gives each job that many columns of the planner's own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { jobSheets } from '../../src-core/tables/export/job-sheets.ts';
import { newRunRecord, solutionOfOrder } from '../../src-main/app/run-records.ts';
import { writeSheets } from '../../src-main/files/write-sheets.ts';
import { openStore } from '../../src-main/store/open-store.ts';
import { datedScenario, withColumns } from './dated-scenario.ts';

const STEPS = [
  'Import CSV',
  'Import xlsx',
  'Check and time an order',
  'Save an edit',
  'Open the scenario',
  'Open a run',
  'Lay out the report',
  'Longest pause of main in a solve',
];
const HISTORY = 1_000;

const sizes =
  process.argv.length > 2 ? process.argv.slice(2) : ['1000', '10000', '20000', '20000x40'];
const scratch = mkdtempSync(join(tmpdir(), 'dueline-scale-'));

async function prepare(size: string, runs: number) {
  const folder = join(scratch, `${size}-${runs}`);
  const [jobs, columns = 0] = size.split('x').map(Number);
  const input = withColumns(datedScenario({ kind: 'steady', jobs, seed: 1 }), columns);
  const solution = solutionOfOrder(
    input,
    input.jobs.map(({ key }) => key),
    [],
  );
  const record = newRunRecord({ input, settings: null, outcome: 'finished', solution, trace: [] });
  const store = await openStore(folder);
  store.transaction(() => {
    const { id } = store.scenarios.create('Scale', input);
    for (let run = 0; run < runs; run++) store.runs.add(id, record);
  });
  // Otherwise the first step would have a backup going on beside it.
  await store.backups.create('automatic');
  store.close();
  writeFileSync(join(folder, 'input.json'), JSON.stringify(input));
  for (const format of ['csv', 'xlsx'] as const) {
    writeFileSync(
      join(folder, `jobs.${format}`),
      await writeSheets(jobSheets(input), format, null),
    );
  }
  return folder;
}

function measure(step: string, folder: string): { ms: number; mb: number } {
  const script = join(import.meta.dirname, 'scale-step.ts');
  return JSON.parse(execFileSync(process.execPath, [script, step, folder], { encoding: 'utf8' }));
}

const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
const count = (value: number) => Math.round(value).toLocaleString('en');
const describe = (size: string) =>
  size
    .replace(/^\d+/, (jobs) => `${count(Number(jobs))} jobs`)
    .replace(/x(\d+)/, ', $1 own columns');

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}.`);
  console.log(
    'Each cell is one first call in a new process, and how far it raised the peak memory.\n',
  );
  const folders = [];
  for (const size of sizes) folders.push(await prepare(size, 1));
  printRow(['Step', ...sizes.map(describe)]);
  printRow(['---', ...sizes.map(() => '--:')]);
  for (const step of STEPS) {
    const results = folders.map((folder) => measure(step, folder));
    printRow([step, ...results.map(({ ms, mb }) => `${count(ms)} ms, ${count(mb)} MB`)]);
  }

  const history = await prepare(sizes[0], HISTORY);
  const began = performance.now();
  (await openStore(history)).close();
  console.log(
    `\nWith ${count(HISTORY)} runs of ${describe(sizes[0])}, the store is checked and opened in ` +
      `${count(performance.now() - began)} ms, and the history lists in ${count(measure('List the history', history).ms)} ms.`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
