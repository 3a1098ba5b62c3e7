import type { Command } from 'commander';
import { jobSheets } from '../../../src-core/tables/export/job-sheets.ts';
import { templateSheets } from '../../../src-core/tables/export/template-sheets.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { writeSheets } from '../../files/write-sheets.ts';
import { locale } from './flag-values.ts';
import { loadScenario, type InputFlags } from './load-scenario.ts';
import { checkOutput, DATA_EXTENSIONS, writeData } from './output-file.ts';
import { addReadingFlags } from './reading-flags.ts';
import { addScenarioFlags } from './scenario-flags.ts';
import { tableFiles } from './table-flags.ts';
import { FILE_HELP, printLines } from './terminal.ts';

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('read and check jobs, and write them as a clean file, without solving')
    .argument('<file>', FILE_HELP)
    .requiredOption('--out <file>', '.xlsx, .csv, or .dueline for the whole scenario')
    .option('--locale <tag>', 'write CSV for a spreadsheet in this locale, such as de', locale)
    .action(async (path: string, flags: InputFlags & { out: string; locale?: string }) => {
      checkOutput(flags.out, DATA_EXTENSIONS, [path, ...tableFiles(flags)]);
      const scenario = await loadScenario(path, flags);
      printLines('note', scenario.notes);
      await writeData(flags.out, () => jobSheets(scenario.input), scenario, flags.locale);
    });
  addReadingFlags(addScenarioFlags(command));
}

export function addTemplateCommand(program: Command): void {
  program
    .command('template')
    .description('write an empty workbook to fill with jobs')
    .requiredOption('--out <file>', 'the .xlsx file to write')
    .action(async ({ out }: { out: string }) => {
      checkOutput(out, ['xlsx']);
      await writeAtomically(out, await writeSheets(templateSheets(), 'xlsx', null));
    });
}
