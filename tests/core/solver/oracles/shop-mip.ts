import loadHighs from 'highs';
import { runsByTheHour } from './hour-by-hour.ts';

const highs = await loadHighs();
/** In working hours. A few jobs, due within a week, are done long before. */
const HORIZON = 140;

/** The optimum by HiGHS: a binary for each run of each job, and one for each job that may follow another on a machine. */
export function optimumByMip(input): number {
  const { jobs } = input;
  const [objective, rows, binaries] = [[], [], []];
  const once = jobs.map(() => []);
  runsByTheHour(input).forEach(({ runs, free, initialFamily, changeover }, m) => {
    const usable = runs.map((own, j) =>
      own
        .filter(({ end, cost }) => end <= HORIZON && cost < Infinity)
        .map((run, k) => ({ ...run, name: `r${m}_${j}_${k}` })),
    );
    const sum = (j, sign, valueOf) =>
      usable[j].map((run) => `${sign} ${valueOf(run)} ${run.name}`).join(' ');
    const arcs = [-1, ...jobs.keys()].flatMap((i) =>
      [...jobs.keys()]
        .map((j) => ({
          i,
          j,
          name: `a${m}_${i + 1}_${j}`,
          ...changeover(i < 0 ? initialFamily : jobs[i].family, jobs[j].family),
        }))
        .filter(({ j, time }) => i !== j && time !== 'never'),
    );
    const flow = (chosen) =>
      arcs
        .filter(chosen)
        .map(({ name }) => `+ ${name}`)
        .join(' ');
    for (const { name, cost } of [...usable.flat(), ...arcs]) {
      binaries.push(name);
      objective.push(`+ ${cost} ${name}`);
    }
    rows.push(`${flow(({ i }) => i < 0)} + 0 z <= 1`);
    for (const j of jobs.keys()) {
      once[j].push(sum(j, '+', () => 1));
      rows.push(`${flow((arc) => arc.j === j)} ${sum(j, '-', () => 1)} + 0 z = 0`);
      rows.push(`${flow((arc) => arc.i === j)} ${sum(j, '-', () => 1)} + 0 z <= 0`);
    }
    for (const { i, j, name, time } of arcs) {
      const start = sum(j, '+', (run) => run.start);
      if (i < 0) rows.push(`${start} - ${free + time} ${name} >= 0`);
      else
        rows.push(
          `${start} ${sum(i, '-', (run) => run.end)} - ${HORIZON + time} ${name} >= ${-HORIZON}`,
        );
    }
  });
  const lines = [
    'Minimize',
    ...objective,
    'Subject To',
    ...rows,
    ...once.map((terms) => `${terms.join(' ')} + 0 z = 1`),
    'Binary',
    ...binaries,
    'End',
  ];
  const result = highs.solve(lines.join('\n'), { mip_rel_gap: 0 });
  if (result.Status === 'Infeasible') return Infinity;
  if (result.Status !== 'Optimal') throw new Error(`HiGHS ended with "${result.Status}".`);
  return result.ObjectiveValue;
}
