import { hasMoney } from '../../model/money.ts';
import { goalLabel } from '../../format/rule-words.ts';
import { formatWorkingHours } from '../../calendar/working-hours.ts';
import { planningInput } from '../../model/planning-input.ts';
import { listPriorities, usesPriorities } from '../../model/priorities.ts';
import {
  NEVER,
  type ChangeoverTime,
  type MachineRow,
  type ScenarioInput,
} from '../../model/scenario.ts';
import type { Calendar, CalendarException } from '../../calendar/calendar.ts';
import { ABSENT, createExactFormat, type Difference, type ExactFormat } from './difference.ts';

type Fact = [subject: string, property: string, value: string];

const EXCEPTION_LABELS = { holiday: 'Holiday', maintenance: 'Maintenance', overtime: 'Overtime' };

/** Everything but the jobs. Each input is put into words, and the words are compared. */
export function setupDifferences(
  first: ScenarioInput,
  second: ScenarioInput,
  locale: string,
): Difference[] {
  const format = createExactFormat(locale);
  const inMoney = hasMoney(first) || hasMoney(second);
  const differences = new Map<string, Difference>();
  for (const [side, input] of [
    ['before', first],
    ['after', second],
  ] as const) {
    for (const [subject, property, value] of describeSetup(input, inMoney, format)) {
      const name = `${subject}\n${property}`;
      const known = differences.get(name) ?? { subject, property, before: ABSENT, after: ABSENT };
      differences.set(name, { ...known, [side]: value || ABSENT });
    }
  }
  return [...differences.values()].filter(({ before, after }) => before !== after);
}

function describeSetup(input: ScenarioInput, inMoney: boolean, format: ExactFormat): Fact[] {
  const { number, date } = format;
  const { form, weights, calendar, start, changeovers } = input;
  const timeAndCost = (time: ChangeoverTime, cost: number): string =>
    time === NEVER ? NEVER : `time ${number(time)}, cost ${number(cost)}`;
  const weightFacts: Fact[] = [
    ['Weights', 'Resource', number(weights.resource)],
    ['Weights', 'Finishing late', number(weights.tardiness)],
    ['Weights', 'Finishing early', number(weights.earliness)],
  ];
  const ruleFacts: Fact[] = [
    ['Calendar', 'Lateness counts', input.lateness === 'clock' ? 'by the clock' : 'working time'],
    ['Calendar', 'Jobs may pause', input.noPause ? 'no' : 'yes'],
  ];
  const plainStart = start === null ? '' : number(start);
  return [
    ['Scenario', 'Input form', form],
    ['Scenario', 'Goal', goalLabel(input.goal ?? 'cost', inMoney)],
    ['Scenario', 'Currency', input.currency],
    ['Scenario', 'Counts in', calendar ? 'dates' : 'plain numbers'],
    ['Scenario', 'Plan start', calendar ? date(calendar.start) : plainStart],
    ...(form === 'resource' ? weightFacts : []),
    ...(calendar ? [...describeCalendar(calendar, format), ...ruleFacts] : []),
    ...(usesPriorities(input) ? listPriorities(input) : []).map(({ name, lateCost }): Fact => [
      'Priorities',
      name,
      lateCost === undefined ? '' : `late cost ${number(lateCost)}`,
    ]),
    ...(planningInput(input).products ?? []).flatMap(({ name, rate, family = '' }): Fact[] => [
      ['Products', `Rate of ${name}`, rate === undefined ? '' : number(rate)],
      ['Products', `Family of ${name}`, family],
    ]),
    ...(input.machines ?? []).flatMap((machine) => describeMachine(machine, format)),
    ['Changeovers', 'Set up for', changeovers.initialFamily],
    ['Changeovers', 'Default', timeAndCost(changeovers.defaultTime, changeovers.defaultCost)],
    ...changeovers.rules.map(
      ({ from, to, machine, time, cost = from === to ? 0 : changeovers.defaultCost }): Fact => [
        'Changeovers',
        `${from} to ${to}${machine ? ` on ${machine}` : ''}`,
        timeAndCost(time, cost),
      ],
    ),
  ];
}

function describeCalendar(calendar: Calendar, format: ExactFormat): Fact[] {
  const { unit, hoursPerDay } = calendar;
  return [
    ['Calendar', 'Time zone', calendar.zone],
    ['Calendar', 'Unit', unit === 'days' ? `days of ${format.number(hoursPerDay)} hours` : unit],
    ['Calendar', 'Working hours', formatWorkingHours(calendar.shifts)],
    ...calendar.exceptions.map((exception) => describeException(exception, '', format)),
  ];
}

function describeMachine(machine: MachineRow, format: ExactFormat): Fact[] {
  const { name, speed, availableFrom = '', initialFamily = '', shifts, exceptions = [] } = machine;
  const subject = `Machine ${name}`;
  return [
    [subject, 'Speed', format.number(speed)],
    [
      subject,
      'Free from',
      typeof availableFrom === 'number' ? format.number(availableFrom) : format.date(availableFrom),
    ],
    [subject, 'Set up for', initialFamily],
    [subject, 'Own hours', formatWorkingHours(shifts ?? [])],
    ...exceptions.map((exception) => describeException(exception, ` on ${name}`, format)),
  ];
}

function describeException(
  { kind, name, from, to }: CalendarException,
  place: string,
  { date }: ExactFormat,
): Fact {
  return [
    EXCEPTION_LABELS[kind] + place,
    to && to !== from ? `${date(from)} to ${date(to)}` : date(from),
    name || 'yes',
  ];
}
