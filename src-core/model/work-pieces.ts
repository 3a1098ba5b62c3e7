import { HORIZON } from '../calendar/create-working-time.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { gaps } from '../calendar/stretches.ts';
import { DAY } from '../calendar/wall-time.ts';
import type { Instance } from './instance.ts';

const PAGE = 28 * DAY;

/** What a clock reads at the end of a piece, in units of plan time, and whether it ran during it. */
interface Reading {
  reading: number;
  isRunning: boolean;
}

/** Unbroken work of one machine, during which neither of the scenario's clocks starts or stops. */
export interface WorkPiece {
  end: PlanTime;
  endsInPause: boolean;
  late: Reading;
  early: Reading;
}

/** From the plan start, for as long as the calendar goes. */
export function* workPieces({ workingTime: own, lateness }: Instance): Generator<WorkPiece, void> {
  if (!own) return;
  const { origin, scenario, unitLength } = own;
  for (let from = origin; from + PAGE < origin + HORIZON; from += PAGE) {
    const page = { from, to: from + PAGE };
    const pauses = own.breaks(page.from, page.to + 1);
    const idle = scenario?.breaks(page.from, page.to) ?? [];
    const changes = idle.flatMap((stretch) => [stretch.from, stretch.to]);
    for (const work of gaps(pauses, page)) {
      for (const end of [...changes.filter((at) => at > work.from && at < work.to), work.to]) {
        const isRunning = !idle.some((stretch) => stretch.from < end && end <= stretch.to);
        const working = { reading: (scenario ?? own).toPlanTime(end), isRunning };
        yield {
          end: own.toPlanTime(end),
          endsInPause: pauses.some((pause) => pause.from === end),
          late:
            lateness === 'clock'
              ? { reading: (end - origin) / unitLength, isRunning: true }
              : working,
          early: working,
        };
      }
    }
  }
}
