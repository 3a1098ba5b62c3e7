// What shifting a stretch of jobs costs, four jobs at a time. Single precision is enough, since only
// changes are added up, and every order that is kept is timed again in full.
import { Machine, shop } from './shop';

const WORK_PER_STRETCH: f64 = 15;
const WORK_PER_SHIFTED_JOB: f64 = 0.25;

/** After `changeOfShift`: some job cannot start that soon, so the change is only a floor. */
export let meetsRelease = false;
/** After `costOfDelay`: the rate at which that cost rises. */
export let slopeOfDelay: f64 = 0;

/** For the jobs at [from, to): each kink times the part of the shift that lies past the due date, less the early rates. */
export function changeOfShift(machine: Machine, from: i32, to: i32, shift: f64): f64 {
  meetsRelease = false;
  if (shift == 0) return 0;
  const zero = f32x4.splat(0);
  const shifts = f32x4.splat(<f32>shift);
  const delay = f32x4.pmax(zero, shifts);
  const length = f32x4.abs(shifts);
  const lateness = changetype<usize>(machine.lateness);
  const kink = changetype<usize>(machine.kink);
  const sinceRelease = changetype<usize>(machine.sinceRelease);
  let sum = zero;
  let soonest = length;
  let at: usize = 4 * from;
  for (const end: usize = 4 * (to - 4); <isize>at < <isize>end; at += 16) {
    const past = f32x4.pmin(f32x4.pmax(f32x4.add(v128.load(lateness + at), delay), zero), length);
    sum = f32x4.add(sum, f32x4.mul(past, v128.load(kink + at)));
    soonest = f32x4.pmin(soonest, v128.load(sinceRelease + at));
  }
  const isInside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(to - <i32>(at >> 2)));
  const past = f32x4.pmin(f32x4.pmax(f32x4.add(v128.load(lateness + at), delay), zero), length);
  sum = f32x4.add(sum, v128.and(isInside, f32x4.mul(past, v128.load(kink + at))));
  soonest = f32x4.pmin(soonest, v128.bitselect(v128.load(sinceRelease + at), length, isInside));
  shop.work += WORK_PER_STRETCH + WORK_PER_SHIFTED_JOB * (to - from);
  meetsRelease = v128.any_true(f32x4.lt(f32x4.add(soonest, shifts), zero));
  const earlyRates = machine.slot(to).earlyRates - machine.slot(from).earlyRates;
  return copysign<f64>(sumOfLanes(sum), shift) - shift * earlyRates;
}

/** The kinks' part alone, for a delay. */
export function costOfDelay(machine: Machine, from: i32, to: i32, delay: f32): f64 {
  const zero = f32x4.splat(0);
  const length = f32x4.splat(delay);
  let sum = zero;
  let slopes = zero;
  for (let k = from; k < to; k += 4) {
    const lateness = f32x4.add(v128.load(changetype<usize>(machine.lateness) + 4 * k), length);
    const counts = v128.and(
      i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(to - k)),
      f32x4.gt(lateness, zero),
    );
    // A lock is left to the exact price, or its rate would drown the others.
    const all = v128.load(changetype<usize>(machine.kink) + 4 * k);
    const kink = v128.and(v128.and(counts, f32x4.lt(all, f32x4.splat(1e38))), all);
    sum = f32x4.add(sum, f32x4.mul(kink, f32x4.pmin(lateness, length)));
    slopes = f32x4.add(slopes, kink);
  }
  slopeOfDelay = sumOfLanes(slopes);
  return sumOfLanes(sum);
}

function sumOfLanes(lanes: v128): f64 {
  const pairs = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
