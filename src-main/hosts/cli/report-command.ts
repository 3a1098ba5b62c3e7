import type { Command } from 'commander';
import {
  defaultPaper,
  PAPERS,
  REPORT_SECTIONS,
  type Paper,
  type ReportSection,
} from '../../../src-core/report/report-options.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { planningText } from '../../../src-core/model/planning-input.ts';
import { checkChoice } from '../../../src-core/report/chosen-work.ts';
import { renderReport } from '../../../src-core/report/render-report.ts';
import type { FiledRun } from '../../../src-core/scenario-file/scenario-file.ts';
import { writeAtomically } from '../../system/write-atomically.ts';
import { findChromium } from '../browser/find-chromium.ts';
import { renderPdf } from '../browser/render-pdf.ts';
import { date, locale, oneOf, refuse, repeated, shortText } from './flag-values.ts';
import { addKeepFlags, loadKeeping, type KeepFlags } from './keep-flags.ts';
import { loadScenario, type InputFlags } from './load-scenario.ts';
import { addMethodFlags, solveSettings, type MethodFlags } from './method-flags.ts';
import { checkOutput, extensionOf } from './output-file.ts';
import { addReadingFlags } from './reading-flags.ts';
import { runSolver } from './run-solver.ts';
import { addScenarioFlags } from './scenario-flags.ts';
import { tableFiles } from './table-flags.ts';
import { DEFAULT_LOCALE, FILE_HELP } from './terminal.ts';

interface ReportFlags extends InputFlags, MethodFlags, KeepFlags {
  out?: string;
  title?: string;
  paper?: Paper;
  sections?: ReportSection[];
  locale?: string;
  run?: string;
  from?: string;
  to?: string;
  forMachine?: string[];
  costs: boolean;
}

export function addReportCommand(program: Command): void {
  const section = oneOf(REPORT_SECTIONS);
  const command = program
    .command('report')
    .description('find a schedule and write the printed report as one HTML or PDF file')
    .argument('<file>', FILE_HELP)
    .option('--out <file>', 'the .html or .pdf file to write (default: HTML on standard output)')
    .option('--title <text>', "(default: the scenario's or the file's name)", shortText)
    .option('--paper <size>', 'A4 or Letter (default: as usual in the locale)', oneOf(PAPERS))
    .option('--sections <list>', `some of ${REPORT_SECTIONS.join(',')} (default: all)`, (list) =>
      list.split(',').map((name) => section(name.trim())),
    )
    .option('--from <date>', 'the first day of the changes, the chart and the dispatch list', day)
    .option('--to <date>', 'their last day', day)
    .option(
      '--for-machine <name>',
      'only this machine in them; may be repeated',
      repeated(shortText),
    )
    .option('--no-costs', 'leave out every amount of money, and the summary')
    .option('--locale <tag>', `for numbers and dates (default: ${DEFAULT_LOCALE})`, locale)
    .option(
      '--run <which>',
      "report a scenario file's own run, without solving: latest, published, or its number",
    )
    .action(reportFile);
  addReadingFlags(addScenarioFlags(addKeepFlags(addMethodFlags(command))));
}

async function reportFile(path: string, flags: ReportFlags): Promise<void> {
  if (flags.out !== undefined)
    checkOutput(flags.out, ['html', 'htm', 'pdf'], [path, flags.keep, ...tableFiles(flags)]);
  const isPdf = extensionOf(flags.out ?? '') === 'pdf';
  // Known before solving, so that it does not cost a long search.
  if (isPdf && !findChromium())
    refusePdf('A PDF needs Chromium, Chrome or Edge, and none was found');
  if (flags.run !== undefined && flags.keep !== undefined)
    throw new DuelineError('bad-input', '--keep does not go with --run, which solves nothing.');
  const scenario = await loadScenario(path, flags);
  const keeping = await loadKeeping(path, scenario.input, flags);

  const { locale = DEFAULT_LOCALE } = flags;
  const choice = { firstDay: flags.from, lastDay: flags.to, machines: flags.forMachine };
  const runs = scenario.runs.map((run, index) => ({ ...run, number: index + 1 }));
  const filed = flags.run === undefined ? undefined : filedRun(runs, flags.run);
  checkChoice((filed ?? scenario).input, choice);
  const html = renderReport({
    ...choice,
    hidesCosts: !flags.costs,
    scenarioName: flags.title ?? scenario.name,
    run: filed ?? (await runSolver(scenario, solveSettings(flags), locale, keeping)),
    standing: filed && {
      number: filed.number,
      isPublished: filed.published,
      isOutOfDate: planningText(filed.input) !== planningText(scenario.input),
      hasMoves: false,
    },
    published: runs.find(({ published }) => published),
    paper: flags.paper ?? defaultPaper(locale),
    sections: flags.sections ?? REPORT_SECTIONS,
    locale,
  });
  if (flags.out === undefined) process.stdout.write(html);
  else await writeAtomically(flags.out, isPdf ? await pdfOf(html) : html);
}

function day(text: string): string {
  const read = date(text);
  return read.includes('T') ? refuse('Give a day with no time, such as 2027-03-26.') : read;
}

async function pdfOf(html: string): Promise<Uint8Array> {
  return (await renderPdf(html)) ?? refusePdf(`${findChromium()} could not make the PDF`);
}

function refusePdf(cause: string): never {
  throw new DuelineError(
    'internal',
    `--out: ${cause}. Name a browser in DUELINE_CHROMIUM, or write an .html file and print that.`,
  );
}

function filedRun<Run extends FiledRun>(runs: readonly Run[], which: string): Run {
  const run =
    which === 'published'
      ? runs.find(({ published }) => published)
      : runs[(which === 'latest' ? runs.length : Number(which)) - 1];
  if (run) return run;
  const held =
    runs.length === 0 ? 'It holds no runs.' : `Its runs are numbered 1 to ${runs.length}.`;
  throw new DuelineError('bad-input', `--run ${which}: The file has no such run. ${held}`);
}
