import type { Command } from 'commander';
import { scheduleSheets } from '../../../src-core/tables/export/schedule-sheets.ts';
import { locale } from './flag-values.ts';
import { addKeepFlags, loadKeeping, type KeepFlags } from './keep-flags.ts';
import { loadScenario, type InputFlags } from './load-scenario.ts';
import { addMethodFlags, solveSettings, type MethodFlags } from './method-flags.ts';
import { checkOutput, DATA_EXTENSIONS, writeData } from './output-file.ts';
import { addReadingFlags } from './reading-flags.ts';
import { resultJson } from './result-json.ts';
import { resultTable } from './result-table.ts';
import { runSolver } from './run-solver.ts';
import { addScenarioFlags } from './scenario-flags.ts';
import { tableFiles } from './table-flags.ts';
import { DEFAULT_LOCALE, FILE_HELP, printLines } from './terminal.ts';

interface SolveFlags extends InputFlags, MethodFlags, KeepFlags {
  json?: boolean;
  out?: string;
  locale?: string;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find a schedule and print it; nothing is stored')
    .argument('<file>', FILE_HELP)
    .option('--json', 'print JSON instead of a table')
    .option(
      '--out <file>',
      'also write the schedule: .xlsx, .csv, or .dueline for the whole scenario',
    )
    .option('--locale <tag>', 'write numbers and dates as in this locale, such as de', locale)
    .action(solveFile);
  addReadingFlags(addScenarioFlags(addKeepFlags(addMethodFlags(command))));
}

async function solveFile(path: string, flags: SolveFlags): Promise<void> {
  if (flags.out !== undefined)
    checkOutput(flags.out, DATA_EXTENSIONS, [path, flags.keep, ...tableFiles(flags)]);
  const scenario = await loadScenario(path, flags);
  const keeping = await loadKeeping(path, scenario.input, flags);

  const run = await runSolver(
    scenario,
    solveSettings(flags),
    flags.locale ?? DEFAULT_LOCALE,
    keeping,
  );
  const moved = keeping?.movesIn(run);
  if (moved && moved.length > (flags.maxMoves ?? Infinity))
    printLines('note', [
      'Locks or machines have changed, and force more moves than --max-moves allows.',
    ]);
  try {
    if (flags.out !== undefined) {
      const runs = [...scenario.runs, { ...run, published: false }];
      await writeData(flags.out, () => scheduleSheets(run), { ...scenario, runs }, flags.locale);
    }
  } finally {
    // A full disk must not cost the schedule too.
    process.stdout.write(
      `${flags.json ? resultJson(run, moved) : resultTable(run, flags.locale ?? DEFAULT_LOCALE, moved)}\n`,
    );
  }
}
