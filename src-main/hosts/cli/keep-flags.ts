import type { Command } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import { nameKey } from '../../../src-core/model/by-name.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { KeepRequest, RunRecord } from '../../../src-core/model/run.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import {
  frozenPeriod,
  keptOrderIn,
  keptPlanOf,
  type KeptPlan,
} from '../../../src-core/plans/steady/kept-plan.ts';
import { movesFrom } from '../../../src-core/plans/steady/upset.ts';
import { readScenarioFile } from '../../../src-core/scenario-file/scenario-file.ts';
import { readKeptPlan } from '../../../src-core/tables/import/read-kept-plan.ts';
import { listSome, quote } from '../../../src-core/tables/import/terms/findings.ts';
import { amount, wholeBetween } from './flag-values.ts';
import { refusal } from './import-messages.ts';
import type { MethodFlags } from './method-flags.ts';
import { aboutFile, readInputFile, STANDARD_INPUT } from './read-input-file.ts';
import { DEFAULT_LOCALE } from './terminal.ts';

export interface KeepFlags {
  keep?: string;
  maxMoves?: number;
  freeze?: number;
}

export interface Keeping {
  request: KeepRequest;
  notes: string[];
  /** The names of the jobs that a run has moved. */
  movesIn(run: RunRecord): string[];
}

export function addKeepFlags(command: Command): Command {
  return command
    .optionsGroup('Staying close to a plan:')
    .option('--keep <file>', 'an exported schedule, or a scenario file with a run')
    .option(
      '--max-moves <count>',
      'how many of its jobs may move; 0 keeps its order (default: any)',
      wholeBetween(0, Number.MAX_SAFE_INTEGER),
    )
    .option(
      '--freeze <hours>',
      'its jobs in so many working hours from the plan start keep their machines and order',
      amount,
    );
}

/** Null without `--keep`. `jobsPath` is the file that the jobs came from. */
export async function loadKeeping(
  jobsPath: string,
  input: ScenarioInput,
  { keep: path, maxMoves, freeze, method = 'best' }: KeepFlags & MethodFlags,
): Promise<Keeping | null> {
  if (path === undefined) {
    if (maxMoves === undefined && freeze === undefined) return null;
    const flag = maxMoves === undefined ? '--freeze' : '--max-moves';
    throw refusal([`${flag} needs --keep FILE, the plan to stay close to.`]);
  }
  if (method !== 'best')
    throw refusal([
      `--keep does not go with --method ${method}. Only best can stay close to a plan.`,
    ]);
  if (path === STANDARD_INPUT && jobsPath === STANDARD_INPUT)
    throw refusal(['--keep -: The jobs already come from standard input.']);

  const instance = requireInstance(input);
  return aboutFile(path, async () => {
    const { kept, instances } = await readKept(path, instance);
    const names = new Set(instance.jobs.map(({ id }) => id));
    const open = kept.filter(({ id }) => names.has(id));
    if (open.length === 0 && names.size > 0)
      throw refusal(['None of its jobs is among those to plan. Jobs are matched by name.']);
    const isTimed = open.every(({ from }) => from !== null);
    if (freeze && !isTimed)
      throw refusal([
        '--freeze needs each job’s start, in dates or in numbers as the jobs count, and this file has none.',
      ]);

    const keptHours = instances.at(1)?.workingTime ?? null;
    const frozen = frozenPeriod(instance, kept, freeze ?? 0, keptHours)?.jobs ?? [];
    const notes = [
      `${countOf(open.length, 'job', DEFAULT_LOCALE)} matched by name, ${names.size - open.length} new, ${kept.length - open.length} no longer to plan${freeze ? `, ${frozen.length} frozen` : ''}.`,
      ...(isTimed ? [] : ['It gives no starts, so its jobs are taken in the order listed.']),
      ...describeMachines(open, instance),
      ...(maxMoves === undefined
        ? ['Any number of jobs may move. Use --max-moves N to limit that.']
        : []),
    ];
    return {
      request: {
        order: keptOrderIn(instance, kept),
        maxMoves: maxMoves === undefined ? null : Math.min(maxMoves, LIMITS.jobs),
        frozen,
      },
      notes: notes.map((note) => `${path}: ${note}`),
      movesIn: (run) => movesFrom(kept, run, instances),
    };
  });
}

/** Of a scenario file, the published run or else the newest. Its instance then follows the one given. */
async function readKept(
  path: string,
  instance: Instance,
): Promise<{ kept: KeptPlan; instances: Instance[] }> {
  const content = await readInputFile(path, {});
  if ('table' in content)
    return { kept: readKeptPlan(content.table, instance.workingTime), instances: [instance] };
  const { runs } = readScenarioFile(content.scenarioText);
  const run = runs.find(({ published }) => published) ?? runs.at(-1);
  if (!run) throw refusal(['This scenario file holds no run, so there is no plan to keep.']);
  return { kept: keptPlanOf(run, instance), instances: [instance, requireInstance(run.input)] };
}

function describeMachines(open: KeptPlan, { machines }: Instance): string[] {
  if (machines.length <= 1) return [];
  const known = new Set(machines.map(({ name }) => nameKey(name)));
  const named = [...new Set(open.flatMap(({ machine }) => machine ?? []))];
  const gone = named.filter((name) => !known.has(nameKey(name)));
  if (named.length === 0)
    return [`It names no machines, so its jobs count as being on ${quote(machines[0].name)}.`];
  return gone.length > 0
    ? [
        `There is no machine ${listSome(gone.map(quote), 10)} now. The jobs that ran there must move, whatever --max-moves says.`,
      ]
    : [];
}
