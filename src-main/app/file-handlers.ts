import type { Handlers } from '../../src-core/contract/api.ts';
import type { Delivery } from '../../src-core/contract/delivery.ts';
import type { fileRequests, FileResponses } from '../../src-core/contract/files.ts';
import { unusedName } from '../../src-core/edit/unused-name.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import {
  SCENARIO_FILE_EXTENSION,
  writeScenarioFile,
  type FiledRun,
  type ScenarioFile,
} from '../../src-core/scenario-file/scenario-file.ts';
import { jobSheets } from '../../src-core/tables/export/job-sheets.ts';
import type { ExportFormat, OutSheet } from '../../src-core/tables/export/out-sheet.ts';
import { scheduleSheets } from '../../src-core/tables/export/schedule-sheets.ts';
import { templateSheets } from '../../src-core/tables/export/template-sheets.ts';
import { runFileTask } from '../files/run-file-task.ts';
import { writeSheets } from '../files/write-sheets.ts';
import type { AppContext } from './context.ts';
import { describedRun } from './described-run.ts';

export function fileHandlers({ store, host }: AppContext): Handlers<keyof typeof fileRequests> {
  async function deliverSheets(
    name: string,
    sheets: OutSheet[],
    format: ExportFormat,
    locale: string | null,
  ): Promise<Delivery> {
    return host.deliver({
      name: `${name}.${format}`,
      bytes: await writeSheets(sheets, format, locale),
    });
  }

  function runsOf(scenarioId: number): FiledRun[] {
    const { publishedRunId } = store.scenarios.summary(scenarioId);
    return store.runs
      .list(scenarioId)
      .toReversed()
      .map(({ id }) => ({ ...store.runs.get(id), published: id === publishedRunId }));
  }

  function addScenario({ name, input, runs }: ScenarioFile): FileResponses['files.add-scenario'] {
    const taken = new Set(
      store.scenarios.all().flatMap((other) => (other.deletedAt ? [] : other.name)),
    );
    const scenario = store.scenarios.create(unusedName(name, taken), input);
    for (const { published, ...record } of runs) {
      const run = store.runs.add(scenario.id, record);
      if (published) store.runs.publish(scenario.id, run.id);
    }
    return { id: scenario.id, name: scenario.name, runCount: runs.length };
  }

  return {
    'files.read': async ({ base64, ...options }): Promise<FileResponses['files.read']> => {
      const content = await runFileTask('readContent', {
        bytes: Buffer.from(base64, 'base64'),
        options,
      });
      return 'table' in content ? content.table : 'scenario-file';
    },
    'files.add-scenario': async ({ base64 }): Promise<FileResponses['files.add-scenario']> => {
      const file = await runFileTask('readScenario', Buffer.from(base64, 'base64'));
      return store.transaction(() => addScenario(file));
    },
    'files.export-jobs': ({ name, input, format, locale }) =>
      deliverSheets(`${name} - jobs`, jobSheets(input), format, locale),
    'files.export-schedule': ({ runId, moves, format, locale }): Promise<Delivery> => {
      const { run, scenarioName } = describedRun(store, runId, moves);
      return deliverSheets(`${scenarioName} - schedule`, scheduleSheets(run), format, locale);
    },
    'files.export-scenario': ({ name, input, withRunsOf }): Promise<Delivery> => {
      const runs = withRunsOf === null ? [] : runsOf(withRunsOf);
      const bytes = Buffer.from(writeScenarioFile({ name, input, runs }));
      if (bytes.length > LIMITS.fileBytes) {
        throw new DuelineError(
          'bad-input',
          'With all its runs, this file would be too large for Dueline to open. Leave the runs out, or delete some first.',
        );
      }
      return host.deliver({ name: `${name}.${SCENARIO_FILE_EXTENSION}`, bytes });
    },
    'files.export-template': () =>
      deliverSheets('Dueline template', templateSheets(), 'xlsx', null),
  };
}
