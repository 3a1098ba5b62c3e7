import loadHighs from 'highs';
import type { Instance } from '../../../../src-core/model/instance.ts';

// An oracle that shares nothing with the solver: the model as a linear program, in the numbers as given.
const highs = await loadHighs();

const term = (factor: number, name: string) =>
  `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;

/** Job j has a start s, an end c, time saved x, time late t and time early e. */
function timingModel({ jobs }: Instance) {
  const objective = jobs.flatMap((job, j) => [
    term(job.speedupCost, `x${j}`),
    term(job.tardinessCost, `t${j}`),
    term(job.earlinessCost, `e${j}`),
  ]);
  const rows = jobs.flatMap((job, j) => [
    `c${j} - s${j} + x${j} = ${job.maxDuration}`,
    `c${j} - t${j} + e${j} = ${job.due}`,
    ...(job.lock ? [`s${j} = ${job.lock.start}`, `c${j} = ${job.lock.end}`] : []),
  ]);
  const bounds = jobs.flatMap((job, j) => [
    `s${j} >= ${job.release}`,
    `c${j} free`,
    `x${j} <= ${job.maxDuration - job.minDuration}`,
  ]);
  return {
    objective,
    rows,
    bounds,
    binaries: [] as string[],
    constant: jobs.reduce((sum, job) => sum + job.baseCost, 0),
  };
}

function solve(model: ReturnType<typeof timingModel>, seconds = 60) {
  const lines = [
    'Minimize',
    ...model.objective,
    'Subject To',
    ...model.rows,
    'Bounds',
    ...model.bounds,
    'Binary',
    ...model.binaries,
    'End',
  ];
  const result = highs.solve(lines.join('\n'), {
    time_limit: seconds,
    mip_rel_gap: 0,
    mip_feasibility_tolerance: 1e-9,
  });
  if (result.Status === 'Infeasible') return null;
  return { cost: result.ObjectiveValue + model.constant, isOptimal: result.Status === 'Optimal' };
}

const isUnderWay = ({ jobs, start }: Instance, job: number) =>
  (jobs[job].lock?.start ?? Infinity) < start;

/** The least cost of one order, or null where it is infeasible. */
export function linearProgramCost(instance: Instance, order: number[]) {
  if (order.length === 0) return 0;
  const model = timingModel(instance);
  order.forEach((job, position) => {
    const before =
      position > 0 ? instance.jobs[order[position - 1]].family : instance.initialFamily;
    const { time, cost } = instance.changeover(before, instance.jobs[job].family);
    model.constant += cost;
    if (position > 0) model.rows.push(`s${job} - c${order[position - 1]} >= ${time}`);
    if (!isUnderWay(instance, job)) model.rows.push(`s${job} >= ${instance.start + time}`);
  });
  return solve(model)?.cost ?? null;
}

function horizon({ jobs, start, changeover }: Instance) {
  const times = [start, ...jobs.flatMap((job) => [job.release, job.due, job.lock?.end ?? start])];
  const longestChangeover = Math.max(
    0,
    ...[...new Set(jobs.map((job) => job.family))].flatMap((from) =>
      jobs.map((to) => changeover(from, to.family).time),
    ),
  );
  return (
    Math.max(...times) -
    Math.min(...times) +
    jobs.reduce((sum, job) => sum + job.maxDuration + longestChangeover, 0)
  );
}

/** The best of all orders, by a binary for each job and position. It holds locks and changeovers. */
export function positionMipCost(instance: Instance) {
  const { jobs } = instance;
  const model = timingModel(instance);
  const big = 2 * horizon(instance) + 50;
  const all = jobs.map((_, j) => j);
  const at = (job: number, position: number) => `a${job}_${position}`;
  for (const j of all) {
    model.binaries.push(...all.map((k) => at(j, k)));
    model.rows.push(
      `${all.map((k) => at(j, k)).join(' + ')} = 1`,
      `${all.map((i) => at(i, j)).join(' + ')} = 1`,
    );
    const first = instance.changeover(instance.initialFamily, jobs[j].family);
    model.objective.push(term(first.cost, at(j, 0)));
    const intoJob = [term(-first.time, at(j, 0))];
    for (const i of all.filter((other) => other !== j)) {
      const { time, cost } = instance.changeover(jobs[i].family, jobs[j].family);
      const follows = `f${i}_${j}`;
      model.objective.push(term(cost, follows));
      model.bounds.push(`${follows} <= 1`);
      model.rows.push(
        `s${j} - c${i} - ${big + time} ${follows} >= ${-big}`,
        ...all.slice(1).map((k) => `${at(i, k - 1)} + ${at(j, k)} - ${follows} <= 1`),
      );
      intoJob.push(term(-time, follows));
    }
    if (!isUnderWay(instance, j))
      model.rows.push(`s${j} ${intoJob.join(' ')} >= ${instance.start}`);
  }
  return solve(model)?.cost ?? null;
}

/** The usual MIP, with a binary for each pair of jobs. No changeovers. Infinity where it finds no schedule in time. */
export function pairMipCost(instance: Instance, seconds: number) {
  const model = timingModel(instance);
  const big = horizon(instance);
  for (let j = 0; j < instance.jobs.length; j++) {
    for (let i = 0; i < j; i++) {
      model.binaries.push(`b${i}_${j}`);
      model.rows.push(
        `s${j} - c${i} - ${big} b${i}_${j} >= ${-big}`,
        `s${i} - c${j} + ${big} b${i}_${j} >= 0`,
      );
    }
  }
  return solve(model, seconds)?.cost ?? Infinity;
}
