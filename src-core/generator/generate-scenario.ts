import type { JobRow } from '../model/job.ts';
import { Random } from '../base/random.ts';
import { newScenarioInput, type ChangeoverRule, type ScenarioInput } from '../model/scenario.ts';

export const SCENARIO_KINDS = ['steady', 'overload', 'shipping', 'peak'] as const;
export type ScenarioKind = (typeof SCENARIO_KINDS)[number];

export interface GeneratorOptions {
  kind: ScenarioKind;
  jobs: number;
  seed: number;
  /** Gives the jobs this many families, with changeovers between them. */
  families?: number;
}

const SHIPPING_INTERVAL = 480;

/** A random scenario in whole numbers. The same options give the same scenario. */
export function generateScenario({
  kind,
  jobs: count,
  seed,
  families = 0,
}: GeneratorOptions): ScenarioInput {
  const random = new Random(seed);
  const durations = Array.from({ length: count }, () => random.between(5, 60));
  const work = durations.reduce((sum, duration) => sum + duration, 0);
  const jobs = durations.map((maxDuration, index): JobRow => ({
    key: index + 1,
    id: `J${index + 1}`,
    ...drawWindow(kind, maxDuration, work, random),
    minDuration: maxDuration - random.between(0, Math.floor(maxDuration / 2)),
    maxDuration,
    speedupCost: random.between(2, 40),
    tardinessCost: random.between(1, 10),
    earlinessCost: random.between(0, 5),
    ...(families > 0 ? { family: familyName(random.below(families)) } : {}),
  }));
  const rules = drawChangeovers(families, random);
  return newScenarioInput({
    jobs,
    changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily: '' },
  });
}

function drawWindow(
  kind: ScenarioKind,
  duration: number,
  work: number,
  random: Random,
): { release: number; due: number } {
  const share = (part: number): number => Math.round(part * work);
  const leading = (due: number, lead: number): { release: number; due: number } => ({
    release: Math.max(0, due - duration - random.between(0, lead)),
    due,
  });
  switch (kind) {
    case 'steady':
      return leading(random.between(duration, share(1.05)), 400);
    case 'overload':
      return leading(random.between(duration, Math.max(duration, share(0.75))), share(0.3));
    case 'shipping':
      return leading(
        SHIPPING_INTERVAL * random.between(1, Math.ceil(work / SHIPPING_INTERVAL)),
        900,
      );
    case 'peak': {
      const due = random.between(share(0.4), share(0.8));
      return { release: random.below(2) * random.between(0, share(0.3)), due };
    }
  }
}

function drawChangeovers(families: number, random: Random): ChangeoverRule[] {
  const names = Array.from({ length: families }, (_, family) => familyName(family));
  return names.flatMap((from) =>
    names
      .filter((to) => to !== from)
      .map((to) => ({ from, to, time: random.between(2, 20), cost: random.between(0, 100) })),
  );
}

function familyName(family: number): string {
  return `F${family + 1}`;
}
