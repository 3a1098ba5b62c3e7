import { DuelineError } from '../base/errors.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import { checkJob, jobSettings } from './check-job.ts';
import { checkSettings } from './check-settings.ts';
import type { Instance, Job } from '../model/instance.ts';
import { describeIssue, type InputIssue } from './issue.ts';
import { isOpen } from '../model/job-status.ts';
import { workingTimeOf } from '../model/machines.ts';
import { buildInstance } from './build-instance.ts';
import { checkMachines, type MachineSetup } from './check-machines.ts';
import { findLockFrames } from './locks.ts';
import type { ScenarioInput } from '../model/scenario.ts';

export type { InputIssue };

const ISSUES_LISTED = 10;

export interface CheckedScenario {
  /** Null where there are issues. */
  instance: Instance | null;
  issues: InputIssue[];
}

/** A caller that checks often can pass `getWorkingTime`, to keep the days that it has worked out. */
export function checkScenario(
  input: ScenarioInput,
  getWorkingTime: () => WorkingTime | null = () => workingTimeOf(input),
): CheckedScenario {
  const settingIssues = checkSettings(input);
  // Without a calendar no date can be read, and every row would repeat the same complaint.
  if (settingIssues.some(({ setting }) => setting === 'calendar'))
    return { instance: null, issues: settingIssues };

  const workingTime = getWorkingTime();
  const { setups, issues: machineIssues } = checkMachines(input, workingTime);
  if (machineIssues.length > 0)
    return { instance: null, issues: [...settingIssues, ...machineIssues] };

  const { jobs, onMachines, rows, issues: jobIssues } = checkJobs(input, workingTime, setups);
  const instance = buildInstance(input, workingTime, jobs, setups, onMachines);
  const lockIssues = findLockFrames(instance)
    .flatMap(({ conflicts }) => conflicts)
    .map(({ job, message }): InputIssue => ({
      message,
      job: { key: jobs[job].key, index: rows[job], field: 'lockedStart' },
    }));
  const issues = [...settingIssues, ...jobIssues, ...lockIssues];
  return { instance: issues.length === 0 ? instance : null, issues };
}

export function requireInstance(input: ScenarioInput): Instance {
  const { instance, issues } = checkScenario(input);
  if (instance) return instance;
  const lines = issues.slice(0, ISSUES_LISTED).map(describeIssue);
  if (issues.length > ISSUES_LISTED) lines.push(`…and ${issues.length - ISSUES_LISTED} more.`);
  throw new DuelineError('bad-input', lines.join('\n'));
}

/** `rows` gives each sound job's place in the input. */
function checkJobs(
  input: ScenarioInput,
  workingTime: WorkingTime | null,
  machines: readonly MachineSetup[],
): { jobs: Job[]; onMachines: Job[][]; rows: number[]; issues: InputIssue[] } {
  const onMachines = machines.map((): Job[] => []);
  const jobs: Job[] = [];
  const rows: number[] = [];
  const issues: InputIssue[] = [];
  const settings = jobSettings(input);
  const ids = new Set<string>();
  input.jobs.forEach((row, index) => {
    if (!isOpen(row)) return;
    const checked = checkJob(row, settings, workingTime, machines);
    if (row.id !== '' && ids.has(row.id)) {
      checked.issues.push({ field: 'id', message: `An earlier job is also named "${row.id}".` });
    }
    ids.add(row.id);
    for (const { field, message } of checked.issues)
      issues.push({ message, job: { key: row.key, index, field } });
    if (checked.job) {
      jobs.push(checked.job);
      checked.onMachines.forEach((job, m) => onMachines[m].push(job));
      rows.push(index);
    }
  });
  return { jobs, onMachines, rows, issues };
}
