import { DuelineError } from '../base/errors.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { WorkingTime } from '../calendar/working-time.ts';
import { changeoverLookup } from '../model/changeovers.ts';
import { checkJob, jobSettings } from './check-job.ts';
import { checkSettings } from './check-settings.ts';
import type { Instance, Job } from '../model/instance.ts';
import { describeIssue, type InputIssue } from './issue.ts';
import { isOpen } from '../model/job-status.ts';
import { findLockFrame } from './locks.ts';
import { findResolution } from '../model/resolution.ts';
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
  getWorkingTime: () => WorkingTime | null = () =>
    input.calendar && createWorkingTime(input.calendar),
): CheckedScenario {
  const settingIssues = checkSettings(input);
  // Without a calendar no date can be read, and every row would repeat the same complaint.
  if (settingIssues.some(({ setting }) => setting === 'calendar'))
    return { instance: null, issues: settingIssues };

  const workingTime = getWorkingTime();
  const { jobs, rows, issues: jobIssues } = checkJobs(input, workingTime);
  const earliest = jobs.reduce((time, job) => Math.min(time, job.release), 0);
  const start = workingTime ? 0 : (input.start ?? earliest);
  // A job that is already running has set the machine up.
  const isUnderWay = jobs.some(({ lock }) => lock !== null && lock.start < start);
  const instance: Instance = {
    jobs,
    start,
    initialFamily: isUnderWay ? '' : input.changeovers.initialFamily.trim(),
    changeover: changeoverLookup(input.changeovers),
    workingTime,
    resolution: workingTime ? findResolution(jobs, input.changeovers, workingTime.unitLength) : 0,
  };
  const lockIssues = findLockFrame(instance).conflicts.map(({ job, message }): InputIssue => ({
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
): { jobs: Job[]; rows: number[]; issues: InputIssue[] } {
  const jobs: Job[] = [];
  const rows: number[] = [];
  const issues: InputIssue[] = [];
  const settings = jobSettings(input);
  const ids = new Set<string>();
  input.jobs.forEach((row, index) => {
    if (!isOpen(row)) return;
    const checked = checkJob(row, settings, workingTime);
    if (row.id !== '' && ids.has(row.id)) {
      checked.issues.push({ field: 'id', message: `An earlier job is also named "${row.id}".` });
    }
    ids.add(row.id);
    for (const { field, message } of checked.issues)
      issues.push({ message, job: { key: row.key, index, field } });
    if (checked.job) {
      jobs.push(checked.job);
      rows.push(index);
    }
  });
  return { jobs, rows, issues };
}
