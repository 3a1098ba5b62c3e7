import { checkCalendar } from '../calendar/check-calendar.ts';
import type { InputIssue } from './issue.ts';
import { LIMITS } from '../base/limits.ts';
import {
  hasChangeovers,
  NEVER,
  type ChangeoverTime,
  type ScenarioInput,
} from '../model/scenario.ts';

const isAmount = (value: number): boolean => value >= 0 && value <= LIMITS.magnitude;
const isChangeoverTime = (time: ChangeoverTime): boolean => time === NEVER || isAmount(time);
const AMOUNT_RANGE = `between 0 and ${LIMITS.magnitude}`;

/** Checks all of a scenario but its jobs. */
export function checkSettings(input: ScenarioInput): InputIssue[] {
  const about = (setting: InputIssue['setting'], messages: string[]): InputIssue[] =>
    messages.map((message) => ({ setting, message }));
  const startIsBad = !input.calendar && !isAmount(Math.abs(input.start ?? 0));
  return [
    ...about('calendar', input.calendar ? checkCalendar(input.calendar) : []),
    ...about(
      'start',
      startIsBad ? [`The plan start is too large. The limit is ${LIMITS.magnitude}.`] : [],
    ),
    ...about('weights', checkWeights(input)),
    ...about('changeovers', checkChangeovers(input)),
  ];
}

function checkWeights({ form, weights }: ScenarioInput): string[] {
  if (form !== 'resource') return [];
  return Object.entries(weights)
    .filter(([, weight]) => !isAmount(weight))
    .map(([name]) => `The ${name} weight must lie ${AMOUNT_RANGE}.`);
}

function checkChangeovers(input: ScenarioInput): string[] {
  const { rules, defaultTime, defaultCost } = input.changeovers;
  const messages: string[] = [];
  if (!isChangeoverTime(defaultTime) || !isAmount(defaultCost)) {
    messages.push(`The default changeover's time and cost must lie ${AMOUNT_RANGE}.`);
  }
  const listed = new Set<string>();
  for (const { from, to, time, cost } of rules) {
    const name = `The changeover from "${from}" to "${to}"`;
    const pair = JSON.stringify([from.trim(), to.trim()]);
    if (from.trim() === '' || to.trim() === '') messages.push(`${name} needs both families.`);
    else if (listed.has(pair)) messages.push(`${name} is listed twice.`);
    if (!isChangeoverTime(time) || !isAmount(cost))
      messages.push(`${name} needs a time and a cost ${AMOUNT_RANGE}.`);
    listed.add(pair);
  }
  if (hasChangeovers(input)) {
    const families = new Set(input.jobs.map((job) => job.family?.trim()).filter(Boolean));
    if (families.size > LIMITS.families) {
      messages.push(`The jobs have ${families.size} families. The limit is ${LIMITS.families}.`);
    }
  }
  return messages;
}
