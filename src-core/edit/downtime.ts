import { DuelineError } from '../base/errors.ts';
import type { CalendarException } from '../calendar/calendar.ts';
import { createWorkingTime } from '../calendar/create-working-time.ts';
import type { MachineRow, ScenarioInput } from '../model/scenario.ts';
import { instantText } from './date-text.ts';
import type { Moment } from './progress.ts';

export interface Downtime {
  /** Its place among the scenario's machines. */
  machine: number;
  from: Moment;
  /** A date alone means the start of that day's work. */
  until: Moment;
}

/** In dates it becomes an exception. Plain numbers have none, so there the machine is free later. */
export function withDowntime(
  input: ScenarioInput,
  { machine, from, until }: Downtime,
): ScenarioInput {
  const { calendar, machines = [] } = input;
  const withMachine = (change: Partial<MachineRow>): ScenarioInput => ({
    ...input,
    machines: machines.with(machine, { ...machines[machine], ...change }),
  });
  if (until === '') throw new DuelineError('bad-input', 'Say when the machine will run again.');
  const hours = calendar && createWorkingTime(calendar);
  const [first, last] = [from, until].map(
    (at) => hours?.readInstant(String(at), 'start') ?? Number(at),
  );
  if (last <= first)
    throw new DuelineError('bad-input', 'The machine must run again later than it went down.');
  if (!calendar || !hours)
    return machines.length > 0 ? withMachine({ availableFrom: last }) : { ...input, start: last };

  const breakdown: CalendarException = {
    name: 'Breakdown',
    kind: 'maintenance',
    from: instantText(first, hours.clock),
    to: instantText(last, hours.clock),
  };
  return machines.length > 1
    ? withMachine({ exceptions: [...(machines[machine].exceptions ?? []), breakdown] })
    : { ...input, calendar: { ...calendar, exceptions: [...calendar.exceptions, breakdown] } };
}
