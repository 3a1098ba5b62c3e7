import { hasMoney } from '../model/money.ts';
import { nameKey } from '../model/by-name.ts';
import type { FieldKind } from '../model/field-info.ts';
import { ALL_FIELDS, FIELDS } from '../model/fields.ts';
import type { JobRow } from '../model/job.ts';
import { NORMAL, STANDARD_PRIORITIES, usesPriorities } from '../model/priorities.ts';
import { NEVER, type ChangeoverTime, type ScenarioInput } from '../model/scenario.ts';
import type { Calendar } from '../calendar/calendar.ts';
import { tidy } from '../base/tidy.ts';
import { writeCells, type RowChange } from './write-cells.ts';

type Unit = Pick<Calendar, 'unit' | 'hoursPerDay'>;

/** Restates durations and rates in another unit, so that the jobs take and cost what they did. */
export function changeUnit(input: ScenarioInput, unit: Unit): ScenarioInput {
  const { calendar, changeovers } = input;
  if (!calendar) return input;
  const [before, after] = [minutesIn(calendar), minutesIn(unit)];
  const lateMinutesIn = (of: Unit): number =>
    minutesIn(input.lateness === 'clock' ? { ...of, hoursPerDay: 24 } : of);
  const [lateBefore, lateAfter] = [lateMinutesIn(calendar), lateMinutesIn(unit)];
  if (before === after && lateBefore === lateAfter)
    return { ...input, calendar: { ...calendar, ...unit } };
  const duration = (length: number): number => tidy((length * before) / after, 0);
  const rate = (cost: number): number => tidy((cost * after) / before, 0);
  // By the clock a day late is 24 hours, however long a working day is.
  const lateRate = (cost: number): number => tidy((cost * lateAfter) / lateBefore, 0);
  const changeoverTime = (time: ChangeoverTime): ChangeoverTime =>
    time === NEVER ? time : duration(time);
  const conversions: Partial<Record<FieldKind, typeof rate>> = { duration, 'money-rate': rate };
  // An empty late cost is so much a unit, which is another amount in another unit. Priorities take
  // that change where the scenario has them or has no money figures. Else each job is given the
  // amount as its own.
  const hasPriorities = usesPriorities(input) || !hasMoney(input);
  const priorities = [
    ...Map.groupBy([...(input.priorities ?? []), ...STANDARD_PRIORITIES], ({ name }) =>
      nameKey(name),
    ).values(),
  ].map(([{ name, lateCost }]) => ({ name, lateCost: lateRate(lateCost) }));
  const products = input.products?.map((product) =>
    product.rate === undefined ? product : { ...product, rate: rate(product.rate) },
  );

  function restate(row: JobRow): RowChange {
    const job = hasPriorities
      ? row
      : { ...row, tardinessCost: row.tardinessCost ?? NORMAL.lateCost };
    const change: RowChange = {};
    for (const field of ALL_FIELDS) {
      const cell = job[field];
      const convert = field === 'tardinessCost' ? lateRate : conversions[FIELDS[field].kind];
      if (convert && typeof cell === 'number') change[field] = convert(cell);
    }
    return change;
  }

  function restateOwnDurations(row: JobRow): JobRow {
    if (!row.durationOn) return row;
    const cells = Object.entries(row.durationOn).map(
      ([name, cell]) => [name, typeof cell === 'number' ? duration(cell) : cell] as const,
    );
    return { ...row, durationOn: Object.fromEntries(cells) };
  }

  const { jobs } = writeCells(input, new Map(input.jobs.map((job) => [job.key, restate(job)])));
  return {
    ...input,
    jobs: jobs.map(restateOwnDurations),
    ...(hasPriorities && { priorities }),
    ...(products && { products }),
    calendar: { ...calendar, ...unit },
    changeovers: {
      ...changeovers,
      defaultTime: changeoverTime(changeovers.defaultTime),
      rules: changeovers.rules.map((rule) => ({ ...rule, time: changeoverTime(rule.time) })),
    },
  };
}

function minutesIn({ unit, hoursPerDay }: Unit): number {
  return { minutes: 1, hours: 60, days: 60 * hoursPerDay }[unit];
}
