// The optimum of a small dated scenario in whole hours, from its raw input. It shares no code with
// the app: it reads the shifts itself, and tries every start and speed of every job on every machine.
const HOUR = 3_600_000;
const HOURS = 24 * 30;
/** Stands for one late job under the goal `on-time`. */
export const LATE_JOB = 1e7;

/** Warsaw's clocks go forward on 28 March 2027. */
const CHANGE = Date.UTC(2027, 2, 28, 1);
const wallOf = (instant) => new Date(instant + (instant < CHANGE ? 1 : 2) * HOUR);
const instantOf = (text) => {
  const wall = Date.parse(`${text}:00Z`);
  return wall - (wall - HOUR < CHANGE ? 1 : 2) * HOUR;
};

function worksAt(shifts, instant) {
  const wall = wallOf(instant);
  const [day, hour] = [wall.getUTCDay() || 7, wall.getUTCHours()];
  return shifts.some(({ days, from, to }) => {
    const [first, last] = [parseInt(from), parseInt(to)];
    if (first < last) return days.includes(day) && hour >= first && hour < last;
    return (days.includes(day) && hour >= first) || (days.includes(day - 1 || 7) && hour < last);
  });
}

/** For each machine: every run that each job could make on it, in its working hours, and its changeovers. */
export function runsByTheHour(input) {
  const { calendar, jobs, changeovers } = input;
  const origin = instantOf(calendar.start);
  const hourOf = (text) => (instantOf(text) - origin) / HOUR;
  const workingHours = (shifts) =>
    Array.from({ length: HOURS }, (_, hour) => hour).filter((hour) =>
      worksAt(shifts, origin + hour * HOUR),
    );
  const shared = workingHours(calendar.shifts);
  const workBy = Array.from(
    { length: HOURS + 1 },
    (_, hour) => shared.filter((at) => at < hour).length,
  );

  function endCost(job, end) {
    if (job.latestEnd && end > hourOf(job.latestEnd)) return Infinity;
    if (!job.due) return 0;
    const due = hourOf(job.due);
    const working = workBy[end] - workBy[due];
    const late = input.lateness === 'clock' ? end - due : working;
    if (late <= 0) return (job.earlinessCost ?? 0) * -working;
    return (
      job.tardinessCost * late + (job.missCost ?? 0) + (input.goal === 'on-time' ? LATE_JOB : 0)
    );
  }

  return (input.machines ?? [{ name: '', speed: 1 }]).map((machine) => {
    const hours = workingHours(machine.shifts ?? calendar.shifts);
    const changeover = (from, to) => {
      const rules = changeovers.rules.filter((rule) => rule.from === from && rule.to === to);
      const rule =
        rules.find((own) => own.machine === machine.name) ?? rules.find((own) => !own.machine);
      return rule ?? { time: 0, cost: 0 };
    };
    const runs = jobs.map((job) => {
      const allowed = job.lockedMachine ?? job.machines;
      if (allowed && !allowed.split('|').includes(machine.name)) return [];
      const longest = job.durationOn?.[machine.name] ?? job.maxDuration / machine.speed;
      const shortest = (longest * (job.minDuration ?? job.maxDuration)) / job.maxDuration;
      const fullSpeed = (job.speedupCost ?? 0) * (job.maxDuration - (job.minDuration ?? 0));
      const found = [];
      for (let length = job.lockedStart ? longest : shortest; length <= longest; length++) {
        for (let start = 0; start + length <= hours.length; start++) {
          const [from, to] = [hours[start], hours[start + length - 1] + 1];
          if (job.release && from < hourOf(job.release)) continue;
          if (
            job.lockedStart &&
            start !== hours.findIndex((hour) => hour >= hourOf(job.lockedStart))
          )
            continue;
          if ((job.noPause || input.noPause) && to - from > length) continue;
          const speedup =
            length < longest ? (fullSpeed * (longest - length)) / (longest - shortest) : 0;
          found.push({ start, end: start + length, cost: speedup + endCost(job, to) });
        }
      }
      return found;
    });

    const firstHour = machine.availableFrom ? hourOf(machine.availableFrom) : 0;
    const free = hours.findIndex((hour) => hour >= firstHour);
    const initialFamily = machine.initialFamily ?? changeovers.initialFamily;
    return { runs, free, initialFamily, changeover, length: hours.length };
  });
}

/** Infinite where no plan is possible. */
export function optimumByTheHour(input): number {
  const { jobs } = input;

  /** By set of jobs: the least cost of running just those on this machine. */
  function costsOn({ runs, free, initialFamily, changeover, length }) {
    const never = () => new Float64Array(length + 1).fill(Infinity);
    const table = Array.from({ length: 2 ** jobs.length }, () => new Map());
    table[0].set(initialFamily, never().fill(0, free));
    table.forEach((byFamily, set) => {
      for (const [family, costs] of byFamily) {
        for (let hour = 1; hour < costs.length; hour++)
          costs[hour] = Math.min(costs[hour], costs[hour - 1]);
        jobs.forEach((job, index) => {
          const { time, cost } = changeover(family, job.family);
          if (set & (1 << index) || time === 'never') return;
          const next = table[set | (1 << index)];
          if (!next.has(job.family)) next.set(job.family, never());
          const ends = next.get(job.family);
          for (const run of runs[index])
            if (run.start >= time)
              ends[run.end] = Math.min(ends[run.end], costs[run.start - time] + cost + run.cost);
        });
      }
    });
    return table.map((byFamily) =>
      Math.min(...[...byFamily.values()].map((costs) => costs.at(-1))),
    );
  }

  return runsByTheHour(input)
    .map(costsOn)
    .reduce((before, own) =>
      before.map((_, set) =>
        Math.min(
          ...own.map((cost, share) =>
            (share & set) === share ? cost + before[set ^ share] : Infinity,
          ),
        ),
      ),
    )
    .at(-1);
}
