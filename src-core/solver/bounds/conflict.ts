import { splitOrder } from '../../model/order.ts';
import { type Order, type Problem } from '../problem/problem.ts';
import type { Shop } from '../problem/shop.ts';
import { passTimes } from '../timing/pass-times.ts';
import { DeadlineSearch, deadlineOf } from './deadline-search.ts';

/** How many of the jobs that run before a breach are tried as its cause. */
const SUSPECTS = [1, 4, 8, 12, 18];
/** Each takes a pass over the jobs. */
const MOST_RELEASES = 60;

/**
 * A small set of jobs whose latest ends and locks are proven not all to be possible, whatever the
 * other jobs do. `nearest` is an order that breaks some. Null where no such set is found.
 */
export function findConflict(shop: Shop, nearest: Order): number[] | null {
  const limited = [...shop.machines[0].due.keys()].filter((job) =>
    shop.machines.some((problem) => !problem.barred[job] && deadlineOf(problem, job) < Infinity),
  );
  const search = new DeadlineSearch(shop);
  const overload = findOverload(shop, limited);
  const suspects = suspectsOf(shop, nearest, new Set(limited));
  const conflict =
    SUSPECTS.filter((count) => count < (overload?.length ?? Infinity))
      .map((count) => suspects.slice(0, count))
      .find((jobs) => search.isImpossible(jobs)) ?? overload;
  if (!conflict || conflict.length > Math.max(...SUSPECTS)) return conflict;
  return conflict.reduceRight((needed, job) => {
    const others = needed.filter((other) => other !== job);
    return search.isImpossible(others) ? others : needed;
  }, conflict);
}

/** The first job in breach, and then those that end nearest before it. */
function suspectsOf({ machines }: Shop, order: Order, limited: ReadonlySet<number>): number[] {
  const runs = splitOrder(order, machines.length).flatMap((jobs, m) => {
    const { end } = passTimes(machines[m], jobs);
    return jobs.map((job, k) => ({
      job,
      end: end[k],
      isBreach: end[k] > deadlineOf(machines[m], job),
    }));
  });
  const byEnd = runs.filter(({ job }) => limited.has(job)).sort((a, b) => a.end - b.end);
  const first = byEnd.findIndex(({ isBreach }) => isBreach);
  if (first < 0) return [];
  const distance = (place: number): number =>
    place <= first ? first - place : 2 * (place - first);
  return [...byEnd.keys()]
    .sort((a, b) => distance(a) - distance(b))
    .map((place) => byEnd[place].job);
}

/** The fewest jobs found that need more time than all machines have between their first release and their last limit. */
function findOverload({ machines }: Shop, limited: readonly number[]): number[] | null {
  const open = (job: number): Problem[] => machines.filter(({ barred }) => !barred[job]);
  const least = (job: number, valueOn: (problem: Problem) => number): number =>
    Math.min(...open(job).map(valueOn));
  const jobs = limited
    .map((job) => ({
      job,
      length: least(job, ({ minDuration }) => minDuration[job]),
      release: least(job, ({ release }) => release[job]),
      deadline: least(job, (problem) => deadlineOf(problem, job)),
    }))
    .sort((a, b) => a.deadline - b.deadline);
  const releases = [...new Set(jobs.map(({ release }) => release))].sort((a, b) => a - b);
  const stride = Math.ceil(releases.length / MOST_RELEASES);

  let smallest: number[] | null = null;
  for (const from of releases.filter((_, index) => index % stride === 0)) {
    const spans = machines.map(() => ({ from: Infinity, to: -Infinity }));
    const taken: typeof jobs = [];
    let work = 0;
    for (const next of jobs.filter(({ release }) => release >= from)) {
      let room = 0;
      machines.forEach((problem, m) => {
        const span = spans[m];
        if (!problem.barred[next.job]) {
          span.from = Math.min(span.from, problem.release[next.job]);
          span.to = Math.max(span.to, deadlineOf(problem, next.job));
        }
        room += Math.max(0, span.to - span.from);
      });
      taken.push(next);
      work += next.length;
      if (work <= room) continue;
      // The longest say it with the fewest names.
      taken.sort((a, b) => b.length - a.length);
      while (work - taken[taken.length - 1].length > room) work -= taken.pop()?.length ?? 0;
      if (!smallest || taken.length < smallest.length) smallest = taken.map(({ job }) => job);
      break;
    }
  }
  return smallest;
}
