import { latenessWords } from '../../src-core/format/rule-words.ts';
import { FIELDS } from '../../src-core/model/fields.ts';
import type { JobField } from '../../src-core/model/job.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';

export type Units = Pick<ScenarioInput, 'calendar' | 'currency' | 'lateness'>;

const SINGULAR = { minutes: 'minute', hours: 'hour', days: 'day' };

/** What a column is measured in, such as "EUR / hour". Empty where there is nothing to say. */
export function unitOf(field: JobField, { calendar, currency }: Units): string {
  const { kind, per } = FIELDS[field];
  if (kind === 'duration') return calendar ? [calendar.unit, per].filter(Boolean).join(' / ') : '';
  if (kind === 'money') return currency;
  if (kind !== 'money-rate') return '';
  const time = calendar ? SINGULAR[calendar.unit] : 'unit';
  return currency ? `${currency} / ${time}` : `per ${time}`;
}

export function helpOn(
  field: JobField,
  { calendar, lateness }: Pick<ScenarioInput, 'calendar' | 'lateness'>,
): string {
  const { help, datedHelp } = FIELDS[field];
  if (calendar && field === 'tardinessCost') return `${help} ${latenessWords({ lateness })}`;
  return calendar && datedHelp ? `${help} ${datedHelp}` : help;
}
