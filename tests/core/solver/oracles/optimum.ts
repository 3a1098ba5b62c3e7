import type { Instance } from '../../../../src-core/model/instance.ts';

// Oracles that share nothing with the solver. They work in the numbers as given, over sets of jobs.

/** For whole-number times: tries every start and every duration. Infinity where there is no plan. */
export function wholeNumberOptimum({ jobs, start, initialFamily, changeover }: Instance) {
  const families = [...new Set([initialFamily, ...jobs.map((job) => job.family)])];
  const changeovers = families.flatMap((from) => families.map((to) => changeover(from, to).time));
  const longest = Math.max(0, ...changeovers.filter(Number.isFinite));
  const first = Math.min(start, ...jobs.map((job) => job.release));
  const last =
    Math.max(start, ...jobs.flatMap((job) => [job.release, job.due, job.lock?.end ?? start])) +
    jobs.reduce((sum, job) => sum + job.maxDuration + longest, 0);
  const times = last - first + 1;
  // By set, last family and time: the least cost of having run the set by then.
  const least = new Float64Array(2 ** jobs.length * families.length * times).fill(Infinity);
  const rowOf = (set: number, family: string) =>
    (set * families.length + families.indexOf(family)) * times - first;
  least[rowOf(0, initialFamily) + first] = 0;

  for (let set = 0; set < 2 ** jobs.length; set++) {
    for (const family of families) {
      const row = rowOf(set, family);
      for (let time = first + 1; time <= last; time++)
        least[row + time] = Math.min(least[row + time], least[row + time - 1]);
      if (least[row + last] === Infinity) continue;
      jobs.forEach((job, index) => {
        if (set & (1 << index)) return;
        const { time: gap, cost: fee } = changeover(family, job.family);
        const next = rowOf(set | (1 << index), job.family);
        const isUnderWay = job.lock !== null && job.lock.start < start;
        const earliest = Math.max(job.release, (isUnderWay ? first : start) + gap);
        for (let begin = earliest; begin <= last; begin++) {
          for (
            let end = begin + job.minDuration;
            end <= Math.min(last, begin + job.maxDuration);
            end++
          ) {
            if (job.lock && (begin !== job.lock.start || end !== job.lock.end)) continue;
            const cost =
              job.baseCost +
              job.speedupCost * (job.maxDuration - (end - begin)) +
              job.tardinessCost * Math.max(0, end - job.due) +
              job.earlinessCost * Math.max(0, job.due - end);
            least[next + end] = Math.min(least[next + end], least[row + begin - gap] + fee + cost);
          }
        }
      });
    }
  }
  return Math.min(...families.map((family) => least[rowOf(2 ** jobs.length - 1, family) + last]));
}

/** For any numbers, with no locks, early costs or speeding up: each job starts as soon as it can. */
export function rigidOptimum({ jobs, start, initialFamily, changeover }: Instance) {
  type Label = { end: number; cost: number };
  const labels = Array.from({ length: 2 ** jobs.length }, () => new Map<string, Label[]>());
  labels[0].set(initialFamily, [{ end: start, cost: 0 }]);
  labels.forEach((byFamily, set) => {
    for (const [family, all] of byFamily) {
      let cheapest = Infinity;
      for (const { end, cost } of all.sort((a, b) => a.end - b.end)) {
        if (cost >= cheapest) continue;
        cheapest = cost;
        jobs.forEach((job, index) => {
          const { time, cost: fee } = changeover(family, job.family);
          if (set & (1 << index) || time === Infinity) return;
          const next = Math.max(end + time, job.release) + job.maxDuration;
          const own = job.baseCost + job.tardinessCost * Math.max(0, next - job.due);
          const rivals = labels[set | (1 << index)];
          if (!rivals.has(job.family)) rivals.set(job.family, []);
          rivals.get(job.family)?.push({ end: next, cost: cost + fee + own });
        });
      }
    }
    if (set < labels.length - 1) byFamily.clear();
  });
  return Math.min(...[...labels[labels.length - 1].values()].flat().map(({ cost }) => cost));
}
