import { LIMITS } from '../../../base/limits.ts';
import { nameKey } from '../../../model/by-name.ts';
import { priorityLookup, type Priorities } from '../../../model/priorities.ts';
import type { PriorityLevel, ScenarioInput } from '../../../model/scenario.ts';
import type { PriorityWord } from '../../languages/language.ts';
import { readPriorityWord, readRank, readUrgency } from '../../values/read-priority.ts';
import type { Guessing } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { listSome, quote, type Findings } from '../terms/findings.ts';
import type { JobTable } from './job-table.ts';

type Read = Pick<JobTable, 'rows' | 'mapping' | 'fill'>;
type Scenario = Pick<ScenarioInput, 'priorities'>;

const LEVEL_NAMES: Record<PriorityWord, string> = {
  lowest: 'Low',
  low: 'Low',
  normal: 'Normal',
  high: 'High',
  urgent: 'Urgent',
  critical: 'Critical',
};
/** One rank is at most this many times as dear as the next, and all of them lie within `SPREAD`. */
const STEP = 3;
const SPREAD = 100;

/** Gives a late cost to each of the file's priorities that has none in the scenario. */
export function readPriorities(
  read: Read,
  scenario: Scenario,
  choices: ImportChoices,
  { canAsk }: Guessing,
  findings: Findings,
): { levels: PriorityLevel[]; hasRanks: boolean } {
  const { rows, mapping, fill } = read;
  const column = mapping.get('priority');
  const texts = rows.flatMap(({ values }) => (values.priority ?? fill.priority)?.toString() ?? []);
  const names = [...Map.groupBy(texts, nameKey).values()].map(([first]) => first);
  const { lateCostOf } = priorityLookup(scenario);
  const subject = column ? quote(column.name) : 'Priority';
  const keepAsText = (): void => {
    mapping.delete('priority');
    for (const { values } of rows) delete values.priority;
  };

  const ranks = names.filter((name) => readRank(name) !== null);
  const hasOwnCosts = rows.every(
    ({ values }) => (values.tardinessCost ?? fill.tardinessCost) !== undefined,
  );
  const lacksCost = (name: string): boolean => lateCostOf(name) === undefined;
  if (
    names.length > LIMITS.priorities - (scenario.priorities?.length ?? 0) &&
    names.some(lacksCost)
  ) {
    findings.notes.push({
      message: `${subject} has ${names.length} values, too many to be levels of priority, and does not change the plan. The limit is ${LIMITS.priorities}.`,
    });
    keepAsText();
    return { levels: [], hasRanks: false };
  }
  const hasRanks = ranks.length > 1 && !hasOwnCosts;
  const end = choices.mostUrgent ?? knownEnd(ranks, lateCostOf);
  if (hasRanks && !end && ranks.some(lacksCost)) {
    const sorted = ranks.toSorted((a, b) => Number(readRank(a)) - Number(readRank(b)));
    const question = `${subject} runs from ${sorted[0]} to ${sorted.at(-1)}. Which end is urgent?`;
    if (canAsk) findings.problems.push({ message: question, choice: 'mostUrgent' });
    else {
      findings.notes.push({
        message: `${question} Until that is said, it does not change the plan.`,
        choice: 'mostUrgent',
      });
      keepAsText();
    }
    return { levels: [], hasRanks };
  }

  const isTurned = end !== (knownEnd(ranks, lateCostOf) ?? end);
  const marks = names.filter((name) => readUrgency(name) !== null);
  const areRanked = marks.some((name) => !readPriorityWord(name));
  // Where only a few orders have a rank, they are the ones singled out, and even the last beats none.
  const areSingledOut =
    ranks.length === names.length &&
    texts.length < rows.length / 2 &&
    ranks.every((name) => Number(readRank(name)) > 0);
  const levels = [
    ...(end || areSingledOut
      ? rankLevels(
          ranks,
          (name) => Number(readRank(name)) * (end === 'lowest' ? -1 : 1),
          isTurned ? (): undefined => undefined : lateCostOf,
          areSingledOut,
        )
      : []),
    ...(areRanked ? rankLevels(marks, (name) => Number(readUrgency(name)), lateCostOf) : []),
  ];
  const unknown: string[] = [];
  for (const name of names.filter(
    (each) => lacksCost(each) && !levels.some((level) => level.name === each),
  )) {
    const word = readPriorityWord(name);
    if (!word && !ranks.includes(name)) unknown.push(quote(name));
    const lateCost = Number(lateCostOf(LEVEL_NAMES[word ?? 'normal']));
    levels.push({ name, lateCost: word === 'lowest' ? rounded(lateCost / STEP) : lateCost });
  }
  if (hasOwnCosts || names.length === 0) return { levels, hasRanks };

  const costOf = priorityLookup({
    priorities: [...(scenario.priorities ?? []), ...levels],
  }).lateCostOf;
  const costs = names
    .toSorted((a, b) => Number(costOf(b)) - Number(costOf(a)))
    .map((name) => `${quote(name)} ${costOf(name)}`);
  findings.notes.push({
    message: `${subject} gives the late costs: ${listSome(costs, 8)}.`,
    choice: 'ignore',
    target: 'priority',
  });
  if (unknown.length > 0)
    findings.notes.push({
      message: `Not known in ${subject}, and so counted as Normal: ${listSome(unknown, 8)}. Setup can give each a late cost.`,
    });
  return { levels, hasRanks };
}

/** The urgent end, where the scenario's table already shows it. */
function knownEnd(
  ranks: readonly string[],
  costOf: Priorities['lateCostOf'],
): ImportChoices['mostUrgent'] {
  const costs = ranks
    .toSorted((a, b) => Number(readRank(a)) - Number(readRank(b)))
    .flatMap((name) => costOf(name) ?? []);
  const rise = Number(costs.at(-1)) - costs[0];
  return rise > 0 ? 'highest' : rise < 0 ? 'lowest' : undefined;
}

/** The middle rank costs 1. Where some have a cost already, each new one goes between its neighbours. */
function rankLevels(
  names: readonly string[],
  urgencyOf: (name: string) => number,
  costOf: Priorities['lateCostOf'],
  allAboveNormal = false,
): PriorityLevel[] {
  const sorted = names.toSorted((a, b) => urgencyOf(a) - urgencyOf(b));
  const step = Math.min(STEP, SPREAD ** (1 / (sorted.length - 1)));
  const known = sorted.flatMap((name, at) =>
    costOf(name) === undefined ? [] : { at, cost: Number(costOf(name)) },
  );
  const normalAt = allAboveNormal ? -1 : Math.floor((sorted.length - 1) / 2);
  const anchors = known.length > 0 ? known : [{ at: normalAt, cost: 1 }];
  return sorted.flatMap((name, at) => {
    if (costOf(name) !== undefined) return [];
    const [below, above] = [
      anchors.findLast((each) => each.at < at),
      anchors.find((each) => each.at > at),
    ];
    const nearest = below ?? above ?? anchors[0];
    const cost =
      below && above
        ? below.cost + ((above.cost - below.cost) * (at - below.at)) / (above.at - below.at)
        : nearest.cost * step ** (at - nearest.at);
    return { name, lateCost: rounded(cost) };
  });
}

function rounded(cost: number): number {
  return Number(cost.toPrecision(3));
}
