import { checkScenario } from '../check/check-scenario.ts';
import { unlessRefused } from '../format/formatter.ts';
import type { Instance } from '../model/instance.ts';
import type { JobKey } from '../model/job.ts';
import { defaultSettings } from '../model/run.ts';
import type { ScenarioInput } from '../model/scenario.ts';
import { firstFindings, isProven, toShop } from '../solver/index.ts';
import { liftLatestEnds, type Lifted } from './broken-promises.ts';

/**
 * Removes each latest end that is proven not to fit beside those with a better claim: the more
 * urgent jobs, and among equals the earlier dates.
 */
export function liftClashingLatestEnds(input: ScenarioInput): Lifted {
  const { instance } = checkScenario(input);
  const promised = (instance?.jobs ?? [])
    .filter(({ latestEnd, lock }) => latestEnd < Infinity && !lock)
    .sort((a, b) => b.urgency - a.urgency || a.latestEnd - b.latestEnd)
    .map(({ key }) => key);
  const lifted: JobKey[] = [];
  const clashes = (count: number): boolean =>
    !!instance &&
    isProvenImpossible(withoutLimits(instance, new Set([...lifted, ...promised.slice(count)])));

  // With no plan even without them, the promises are not to blame.
  if (promised.length > 0 && clashes(promised.length) && !clashes(0)) {
    let fitting = 0;
    do {
      fitting = mostThatFit(fitting, promised.length, clashes);
      lifted.push(...promised.splice(fitting, 1));
    } while (fitting < promised.length && clashes(promised.length));
  }
  return liftLatestEnds(input, new Set(lifted));
}

/** Between a count that fits and one that clashes. Steps start small, as one delay's clashes lie close together. */
function mostThatFit(
  fitting: number,
  clashing: number,
  clashes: (count: number) => boolean,
): number {
  for (let step = 1; clashing - fitting > 1; step *= 2) {
    const tried = Math.min(fitting + step, Math.floor((fitting + clashing) / 2));
    if (clashes(tried)) clashing = tried;
    else fitting = tried;
  }
  return fitting;
}

function withoutLimits<Part extends Instance>(instance: Part, keys: ReadonlySet<JobKey>): Part {
  return {
    ...instance,
    jobs: instance.jobs.map((job) => (keys.has(job.key) ? { ...job, latestEnd: Infinity } : job)),
    machines: instance.machines.map((machine) => withoutLimits(machine, keys)),
  };
}

function isProvenImpossible(instance: Instance): boolean {
  const shop = unlessRefused(() => toShop(instance));
  if (!shop) return false;
  const first = firstFindings(shop, defaultSettings(1), []);
  return first.cost >= shop.breachCost && isProven(first);
}
