import { FIELDS } from '../../src-core/model/fields.ts';
import type { JobField } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

const SINGULAR = { minutes: 'minute', hours: 'hour', days: 'day' };

/** What a column is measured in, such as "EUR / hour". Empty where there is nothing to say. */
export function unitOf(
  field: JobField,
  { calendar, currency }: Pick<ScenarioInput, 'calendar' | 'currency'>,
): string {
  const { kind } = FIELDS[field];
  if (kind === 'duration') return calendar?.unit ?? '';
  if (field === 'resourceEffect') return calendar ? `${calendar.unit} / unit` : '';
  if (field === 'baseCost') return currency;
  if (kind !== 'money') return '';
  const time = calendar ? SINGULAR[calendar.unit] : 'unit';
  return currency ? `${currency} / ${time}` : `per ${time}`;
}

export function helpOn(field: JobField, { calendar }: Pick<ScenarioInput, 'calendar'>): string {
  const withDates: Partial<Record<JobField, string>> = {
    release: 'A date alone means the start of that day’s work.',
    due: 'A date alone means the end of that day’s work.',
    tardinessCost: 'Only working time counts.',
    earlinessCost: 'Only working time counts.',
  };
  return [FIELDS[field].help, calendar && withDates[field]].filter(Boolean).join(' ');
}
