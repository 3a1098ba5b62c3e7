import { isLocked, isNever, type Order, type Problem } from '../problem/problem.ts';

/** Finding such an order is a hard problem in itself, so this many looks at a changeover end it. */
const MOST_WORK = 3e7;

interface Visit {
  job: number;
  free: number;
  family: number;
  /** The jobs still to be tried after this one. */
  untried: number[];
}

/**
 * Looks for an order that keeps the locks and makes no changeover marked never, by backtracking
 * over families. Each family's jobs keep their sequence in `wanted`. Null where it gives up, or
 * where locks stood in the way; `impossible` where no order can exist.
 */
export function avoidNever(problem: Problem, wanted: Order): number[] | 'impossible' | null {
  const { family, familyCount, release, minDuration, due } = problem;
  const locks = problem.lockFrame.filter((job) => isLocked(problem, job)).reverse();
  const queues = Array.from({ length: familyCount }, (): number[] => []);
  for (const job of [...wanted].reverse())
    if (!isLocked(problem, job)) queues[family[job]].push(job);
  const queueOf = (job: number): number[] => (isLocked(problem, job) ? locks : queues[family[job]]);
  const left = new Int32Array(familyCount);
  for (const job of wanted) left[family[job]]++;
  const allows = (from: number, to: number): boolean => !isNever(problem, from * familyCount + to);
  let work = 0;

  /** Whether every family with jobs left can still be reached through such families. */
  function reachesAll(from: number): boolean {
    let unreached = [...left.keys()].filter((to) => left[to] > 0);
    for (const frontier = [from]; frontier.length > 0 && unreached.length > 0;) {
      const via = frontier.pop() ?? from;
      work += unreached.length;
      frontier.push(...unreached.filter((to) => allows(via, to)));
      unreached = unreached.filter((to) => !allows(via, to));
    }
    return unreached.length === 0;
  }

  /** The last is tried first: the same family, then the families with the fewest ways in, and a lock only when nothing else will do. */
  function candidates(from: number): number[] {
    const present = [...left.keys()].filter((to) => left[to] > 0);
    const waysIn = (to: number): number =>
      to === from ? -1 : present.filter((via) => allows(via, to)).length;
    work += present.length ** 2;
    const ranked = present
      .filter((to) => queues[to].length > 0)
      .map((to) => ({ to, rank: waysIn(to) }))
      .sort((a, b) => b.rank - a.rank);
    return [...locks.slice(-1), ...ranked.flatMap(({ to }) => queues[to].slice(-1))].filter((job) =>
      allows(from, family[job]),
    );
  }

  const root = { job: -1, free: problem.start, family: problem.initialFamily };
  const path: Visit[] = [{ ...root, untried: candidates(root.family) }];
  const hasLocks = locks.length > 0;
  while (path.length > 0 && work < MOST_WORK) {
    if (path.length > problem.size) return path.slice(1).map(({ job }) => job);
    const last = path[path.length - 1];
    const job = last.untried.pop();
    if (job === undefined) {
      if (last.job >= 0) queueOf(last.job).push(last.job);
      left[last.family]++;
      path.pop();
      continue;
    }
    const ready = last.free + problem.changeoverTime[last.family * familyCount + family[job]];
    const free = Math.max(ready, release[job]) + minDuration[job];
    if (locks.length > 0 && free > due[locks[locks.length - 1]]) continue;
    queueOf(job).pop();
    left[family[job]]--;
    const untried = reachesAll(family[job]) ? candidates(family[job]) : [];
    path.push({ job, free, family: family[job], untried });
  }
  return path.length === 0 && !hasLocks ? 'impossible' : null;
}
