import { withRules } from '../../../src-core/edit/shop-rules.ts';
import type { Command } from 'commander';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { merge } from '../../../src-core/calendar/stretches.ts';
import { HOUR } from '../../../src-core/calendar/wall-time.ts';
import {
  AROUND_THE_CLOCK,
  parseWorkingHours,
  shiftHours,
} from '../../../src-core/calendar/working-hours.ts';
import {
  GOALS,
  LATENESS_CLOCKS,
  NEVER,
  type ChangeoverTime,
  type Goal,
  type LatenessClock,
  type ScenarioInput,
} from '../../../src-core/model/scenario.ts';
import type { Calendar, CalendarException, Shift } from '../../../src-core/calendar/calendar.ts';
import {
  amount,
  amountOr,
  date,
  numberBetween,
  numberOrDate,
  oneOf,
  refuse,
  repeated,
  shortText,
} from './flag-values.ts';

type Period = Pick<CalendarException, 'from' | 'to'>;

export interface ScenarioFlags extends Partial<Record<CalendarException['kind'], Period[]>> {
  goal?: Goal;
  lateness?: LatenessClock;
  /** Commander reads `--no-pause` as this being false. */
  pause?: boolean;
  start?: number | string;
  zone?: string;
  hours?: Shift[];
  unit?: Calendar['unit'];
  hoursPerDay?: number;
  currency?: string;
  changeoverTime?: ChangeoverTime;
  changeoverCost?: number;
  initialFamily?: string;
  resourceWeight?: number;
  tardinessWeight?: number;
  earlinessWeight?: number;
}

const EXCEPTION_KINDS = ['holiday', 'maintenance', 'overtime'] as const;

export function addScenarioFlags(command: Command): Command {
  return command
    .optionsGroup('Goal:')
    .option(
      '--goal <goal>',
      'cost, or on-time for the fewest late jobs and then the least cost (default: cost)',
      oneOf(GOALS),
    )
    .optionsGroup('Dates and working time:')
    .option(
      '--start <time>',
      'the plan start: a date such as 2027-03-26T06:00, or a plain number',
      numberOrDate,
    )
    .option('--zone <zone>', 'a time zone such as Europe/Warsaw (default: UTC)', shortText)
    .option(
      '--hours <hours>',
      'such as "Mon-Fri 06:00-14:00" (default: around the clock)',
      workingHours,
    )
    .option(
      '--unit <unit>',
      'of durations and rates: minutes, hours or days (default: hours)',
      oneOf(['minutes', 'hours', 'days']),
    )
    .option(
      '--hours-per-day <hours>',
      'in a working day (default: the commonest in --hours)',
      numberBetween(0.1, 24),
    )
    .option(
      '--holiday <from[..to]>',
      'a day or a period without work; repeatable',
      repeated(period),
    )
    .option(
      '--maintenance <from..to>',
      'a period when the machine is down; repeatable',
      repeated(period),
    )
    .option('--overtime <from..to>', 'a period of extra work; repeatable', repeated(period))
    .option(
      '--lateness <clock>',
      'working, or clock to count nights and weekends too (default: working)',
      oneOf(LATENESS_CLOCKS),
    )
    .option('--no-pause', 'every job must run within one unbroken stretch of work')
    .optionsGroup('Changeovers and costs:')
    .option(
      '--changeover-time <time>',
      'for pairs of families not listed, or "never" to forbid them (default: 0)',
      amountOr(NEVER),
    )
    .option(
      '--changeover-cost <cost>',
      'for pairs of families with no cost listed (default: 0)',
      amount,
    )
    .option('--initial-family <family>', 'what the machine is set up for at the start', shortText)
    .option(
      '--resource-weight <A>',
      'resource form: the price of the resource (default: 1)',
      amount,
    )
    .option('--tardiness-weight <B>', 'resource form: multiplies late costs (default: 1)', amount)
    .option('--earliness-weight <B′>', 'resource form: multiplies early costs (default: 1)', amount)
    .option('--currency <code>', 'such as EUR, for tables and reports', currency);
}

/** A flag overrides what the scenario says. Holidays and other exceptions add to its own. */
export function applyScenarioFlags(input: ScenarioInput, flags: ScenarioFlags): ScenarioInput {
  const { weights, changeovers } = input;
  return {
    ...withRules(input, {
      goal: flags.goal,
      lateness: flags.lateness,
      noPause: flags.pause === false || undefined,
    }),
    calendar: calendarFrom(input.calendar, flags),
    start: typeof flags.start === 'number' ? flags.start : input.start,
    currency: flags.currency ?? input.currency,
    weights: {
      resource: flags.resourceWeight ?? weights.resource,
      tardiness: flags.tardinessWeight ?? weights.tardiness,
      earliness: flags.earlinessWeight ?? weights.earliness,
    },
    changeovers: {
      rules: changeovers.rules,
      defaultTime: flags.changeoverTime ?? changeovers.defaultTime,
      defaultCost: flags.changeoverCost ?? changeovers.defaultCost,
      initialFamily: flags.initialFamily ?? changeovers.initialFamily,
    },
  };
}

function calendarFrom(own: Calendar | null, flags: ScenarioFlags): Calendar | null {
  const start = flags.start ?? own?.start;
  if (typeof start !== 'string') {
    if (own)
      throw new DuelineError(
        'bad-input',
        'The scenario counts in dates, so --start must be a date.',
      );
    const stray = (['zone', 'hours', ...EXCEPTION_KINDS] as const).find(
      (flag) => flags[flag] !== undefined,
    );
    if (stray)
      throw new DuelineError(
        'bad-input',
        `--${stray} needs --start with a date, as in --start 2027-03-26T06:00.`,
      );
    return null;
  }
  const shifts = flags.hours ?? own?.shifts ?? AROUND_THE_CLOCK;
  const added = EXCEPTION_KINDS.flatMap((kind) =>
    (flags[kind] ?? []).map((dates) => ({ name: kind, kind, ...dates })),
  );
  return {
    start,
    zone: flags.zone ?? own?.zone ?? 'UTC',
    unit: flags.unit ?? own?.unit ?? 'hours',
    hoursPerDay: flags.hoursPerDay ?? own?.hoursPerDay ?? usualHoursPerDay(shifts),
    shifts,
    exceptions: [...(own?.exceptions ?? []), ...added],
  };
}

/** A short Saturday does not make the working day shorter. */
function usualHoursPerDay(shifts: readonly Shift[]): number {
  const lengths = [1, 2, 3, 4, 5, 6, 7]
    .map((day) => merge(shifts.filter(({ days }) => days.includes(day)).map(shiftHours)))
    .map((stretches) => stretches.reduce((hours, { from, to }) => hours + (to - from) / HOUR, 0))
    .filter((hours) => hours > 0);
  const days = (hours: number): number => lengths.filter((each) => each === hours).length;
  return Math.min(24, lengths.toSorted((a, b) => days(b) - days(a) || b - a)[0]);
}

function workingHours(text: string, earlier: Shift[] = []): Shift[] {
  try {
    return [...earlier, ...parseWorkingHours(text)];
  } catch (error) {
    if (error instanceof DuelineError) refuse(error.message);
    throw error;
  }
}

function period(text: string): Period {
  const [from, to = from, ...rest] = text.split('..');
  return rest.length === 0 ? { from: date(from), to: date(to) } : refuse('Write it as FROM..TO.');
}

function currency(text: string): string {
  return /^[a-z]{3}$/i.test(text)
    ? text.toUpperCase()
    : refuse('Give a code of three letters, such as EUR.');
}
