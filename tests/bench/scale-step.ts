// One step of scale.ts, in a process of its own, so that the peak memory is this step's alone.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import { changesBetween } from '../../src-core/edit/input-changes.ts';
import { toProblem } from '../../src-core/solver/problem/to-shop.ts';
import { defaultSettings } from '../../src-core/model/run.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { REPORT_SECTIONS } from '../../src-core/report/report-options.ts';
import { scheduleOrder } from '../../src-core/solver/timing/schedule-order.ts';
import { createApp } from '../../src-main/app/create-app.ts';
import { loadScenario } from '../../src-main/hosts/cli/load-scenario.ts';
import { typedCall } from '../e2e/harness/requests.ts';

const [step, folder] = process.argv.slice(2);
const input: ScenarioInput = JSON.parse(readFileSync(join(folder, 'input.json'), 'utf8'));
const solveEnded = Promise.withResolvers<unknown>();
const app = await createApp(
  {
    kind: 'browser',
    emit: ({ name }) => name === 'runs.ended' && solveEnded.resolve(null),
    deliver: async () => ({ kind: 'cancelled' }),
    renderPdf: async () => null,
    print: async () => ({ kind: 'cancelled' }),
  },
  folder,
);
const call = typedCall(app.call);
const [{ inputHash }] = await call('scenarios.list', { deleted: false });
const importing = (name: string) => () =>
  loadScenario(join(folder, name), { start: input.calendar?.start, zone: input.calendar?.zone });

/** A step that returns a number has measured itself. */
const steps: Record<string, () => unknown> = {
  'Import CSV': importing('jobs.csv'),
  'Import xlsx': importing('jobs.xlsx'),
  'Check and time an order': () =>
    scheduleOrder(
      toProblem(requireInstance(input)),
      input.jobs.map((_, index) => index),
    ),
  async 'Save an edit'() {
    // As in the window, the scenario is open by then.
    await call('scenarios.get', { id: 1 });
    const began = performance.now();
    const jobs = input.jobs.with(0, { ...input.jobs[0], tardinessCost: 101 });
    const changes = changesBetween(input, { ...input, jobs });
    await call('scenarios.amend', { id: 1, inputHash, changes });
    return performance.now() - began;
  },
  'Open the scenario': () => call('scenarios.get', { id: 1 }),
  'Open a run': () => call('runs.get', { id: 1 }),
  'Lay out the report': () =>
    call('report.print', {
      runId: 1,
      paper: 'A4',
      sections: [...REPORT_SECTIONS],
      locale: 'en-GB',
      readerZone: 'UTC',
    }),
  async 'Longest pause of main in a solve'() {
    const pauses = monitorEventLoopDelay();
    pauses.enable();
    await setTimeout(30);
    await call('runs.solve', { scenarioId: 1, settings: { ...defaultSettings(2), timeLimit: 3 } });
    await solveEnded.promise;
    await setTimeout(30);
    return pauses.max / 1e6;
  },
  'List the history': () => call('runs.list', { scenarioId: 1 }),
};

const rssBefore = process.memoryUsage.rss();
const began = performance.now();
const result = await steps[step]();
const ms = typeof result === 'number' ? result : performance.now() - began;
const mb = (process.resourceUsage().maxRSS * 1024 - rssBefore) / 2 ** 20;
console.log(JSON.stringify({ ms, mb }));
await app.close();
