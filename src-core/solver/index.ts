// The solver's one door: the rest of the app imports nothing else from this folder.
//
// The 1994 paper is in the files named after it:
//   §4  timing/paper-timing.ts      the best times for an order
//   §5  search/paper-insertion.ts   the insertion heuristic, with §11's weights
//   §9  bounds/paper-bound.ts       the bound from groups of seven
//   §10 problem/paper-scale.ts      whole-number arithmetic

// The problem.
export type { Shop } from './problem/shop.ts';
export { toShop } from './problem/to-shop.ts';

// One order: complete it, time it, judge it.
export { assessOrder, requireSchedule } from './methods/assess-order.ts';
export { findObstacle, obstacleWords, type Obstacle } from './methods/obstacle.ts';
export { completeShopOrder } from './search/complete-order.ts';
export { completeWithFirstClaim } from './search/first-claim.ts';
export { scheduleOrder, scheduleShop } from './timing/schedule-order.ts';

// What a small change would do to a plan.
export { earlierReleaseTrend, laterDueTrend } from './sensitivity/date-trends.ts';
export { speedReason, type SpeedReason } from './sensitivity/speed-reason.ts';
export type { Trend } from './sensitivity/trend.ts';

// A run of a method, on threads that the host provides.
export { excessOverBound } from './bounds/paper-bound.ts';
export { findingsInMoney, solutionOf } from './methods/assess-order.ts';
export { Lane, TIE_SHARE, type LaneSetup, type RoundReport } from './methods/lane.ts';
export { firstFindings } from './methods/first-findings.ts';
export type { Keep } from './search/kept-order.ts';
export { laneCount } from './methods/methods.ts';
export { isProven, pool, type Findings } from './tasks/findings.ts';
