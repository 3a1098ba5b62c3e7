import { longestUsualChangeover, meanDuration } from './cost-scale.ts';
import { isLocked, isNever, unlessIdle, type Problem } from './problem.ts';
import { mapMachines, type Shop } from './shop.ts';

/** The same shop at its real costs alone, with nothing added for the goal. */
export function withoutGoal(shop: Shop): Shop {
  const none = new Float64Array(shop.size);
  const plain = mapMachines(shop, (problem) => {
    const { rules } = problem;
    return { ...problem, rules: rules && unlessIdle({ ...rules, goalCost: none }) };
  });
  return { ...plain, lateJobCost: 0 };
}

/**
 * A shop in which each late job costs `unit`, and nothing else costs anything. Where `isGuided`, a
 * search is also paid for the time that it leaves free, by putting off long jobs and by sparing
 * changeovers, since a count alone does not show which way is down.
 */
export function lateCountShop(shop: Shop, isGuided: boolean): { shop: Shop; unit: number } {
  const [first] = shop.machines;
  const unit = Math.ceil(4 * (meanDuration(first) + longestUsualChangeover(first) / 2));
  const breachCost = Math.max(shop.breachCost, 4 * unit * shop.size);
  const none = new Float64Array(shop.size);
  const counting = (problem: Problem): Problem => ({
    ...problem,
    breachCost,
    maxDuration: problem.minDuration,
    speedupCost: none,
    earlinessCost: none,
    tardinessCost: problem.tardinessCost.map((rate, job) => (isLocked(problem, job) ? rate : 0)),
    changeoverCost: problem.changeoverTime.map((time, pair) =>
      isNever(problem, pair) ? breachCost : isGuided ? Math.min(time, unit) : 0,
    ),
    rules: problem.rules && {
      ...problem.rules,
      goalCost: none,
      missCost: problem.rules.goalCost.map((cost, job) => {
        const length = problem.minDuration[job];
        return cost === 0 ? 0 : isGuided ? Math.ceil((unit * unit) / (unit + length)) : unit;
      }),
    },
  });
  return { shop: { ...mapMachines(shop, counting), breachCost, lateJobCost: 0 }, unit };
}
