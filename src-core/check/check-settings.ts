import { nameKey } from '../model/by-name.ts';
import { checkCalendar } from '../calendar/check-calendar.ts';
import { familyOf, productLookup } from '../model/products.ts';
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
    ...about('priorities', checkPriorities(input)),
    ...about('products', checkProducts(input)),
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
  for (const { from, to, time, cost = 0, machine = '' } of rules) {
    const name = `The changeover from "${from}" to "${to}"${machine && ` on "${machine}"`}`;
    const pair = JSON.stringify([from.trim(), to.trim(), nameKey(machine)]);
    if (from.trim() === '' || to.trim() === '') messages.push(`${name} needs both families.`);
    else if (listed.has(pair)) messages.push(`${name} is listed twice.`);
    if (!isChangeoverTime(time) || !isAmount(cost))
      messages.push(`${name} needs a time and a cost ${AMOUNT_RANGE}.`);
    listed.add(pair);
  }
  if (hasChangeovers(input)) {
    const productOf = productLookup(input);
    const families = new Set(input.jobs.map((job) => familyOf(job, productOf)).filter(Boolean));
    if (families.size > LIMITS.families) {
      messages.push(`The jobs have ${families.size} families. The limit is ${LIMITS.families}.`);
    }
  }
  return messages;
}

function checkPriorities({ priorities = [] }: ScenarioInput): string[] {
  return [
    ...checkNames(priorities, 'priority'),
    ...priorities
      .filter(({ lateCost }) => !isAmount(lateCost))
      .map(({ name }) => `The late cost of the priority "${name}" must lie ${AMOUNT_RANGE}.`),
  ];
}

function checkProducts({ products = [] }: ScenarioInput): string[] {
  return [
    ...checkNames(products, 'product'),
    ...products
      .filter(({ rate = 1 }) => rate === 0 || !isAmount(rate))
      .map(
        ({ name }) =>
          `The rate of the product "${name}" must be above 0, and at most ${LIMITS.magnitude}.`,
      ),
  ];
}

function checkNames(entries: readonly { name: string }[], noun: string): string[] {
  return [...Map.groupBy(entries, ({ name }) => nameKey(name))].flatMap(([key, namesakes]) => {
    if (key === '') return `A ${noun} needs a name.`;
    return namesakes.length > 1 ? `The ${noun} "${namesakes[0].name}" is listed twice.` : [];
  });
}
