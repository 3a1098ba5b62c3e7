import { FORBIDDEN, type Order, type Problem } from '../problem/problem.ts';
import { BrokenLine, PIECE, valueOn } from './broken-line.ts';
import { convexTimes } from './convex-times.ts';
import { LineBuilder } from './line-builder.ts';
import { passTimes } from './pass-times.ts';
import { newTimes, type Times } from './times.ts';

/** A line keeps this many pieces on either side of the likely end, so that a long order is timed in linear time. */
const PIECES_KEPT = { least: 12, inAll: 2e4 };

/**
 * The cheapest times for an order under any rules: it builds the line of each prefix, and walks
 * back through them. Among equally cheap times a job ends as early, and then runs as slowly, as it
 * can. Where a line has to be thinned, the times are possible but may miss the least cost a little.
 */
export function lineTimes(given: Problem, order: Order): Times {
  const problem = withoutFreeSpeedups(given);
  const { family, familyCount, changeoverTime } = problem;
  const changeoverBefore = (k: number): number =>
    changeoverTime[
      (k > 0 ? family[order[k - 1]] : problem.initialFamily) * familyCount + family[order[k]]
    ];
  const kept = Math.max(PIECES_KEPT.least, Math.ceil(PIECES_KEPT.inAll / order.length));
  const builder = new LineBuilder(problem);
  const [ready, thinned, next] = [new BrokenLine(), new BrokenLine(), new BrokenLine()];
  const lines = [new BrokenLine().begin(problem.start)];
  let likely: Times | undefined;

  for (let k = 0; k < order.length; k++) {
    let line = lines[k];
    if (line.used > 4 * kept * PIECE) {
      likely ??= convexTimes(problem, order);
      line = thin(line, likely.end[k - 1], kept, thinned);
    }
    builder.append(ready.copy(line, changeoverBefore(k)), order[k], next, FORBIDDEN);
    if (next.used === 0) return passTimes(problem, order);
    lines.push(next.compact());
  }

  const { start, end } = newTimes(order.length);
  for (let k = order.length - 1, limit = Infinity; k >= 0; k--) {
    end[k] = firstCheapestBy(lines[k + 1], limit);
    start[k] = bestStart(problem, order[k], ready.copy(lines[k], changeoverBefore(k)), end[k]);
    limit = start[k] - changeoverBefore(k);
  }
  return { start, end };
}

/** All free speed-ups together get a price below one unit of cost, so each is used only where it gains something. */
function withoutFreeSpeedups(problem: Problem): Problem {
  const { minDuration, maxDuration, speedupCost } = problem;
  const range = maxDuration.reduce((sum, longest, job) => sum + longest - minDuration[job], 0);
  let token = 0.5;
  while (token * range >= 1) token /= 2;
  return { ...problem, speedupCost: speedupCost.map((rate) => rate || token) };
}

/** Away from `likely`, only every so many corners stay, as steps. The result is nowhere below the line. */
function thin(line: BrokenLine, likely: number, kept: number, target: BrokenLine): BrokenLine {
  const { pieces, used } = line;
  const middle = line.pieceAt(likely);
  const stride = PIECE * Math.ceil(used / PIECE / kept);
  let level = valueOn(pieces, 0, line.start);
  let written = line.start - 1;
  const stayLevelUntil = (time: number): void => {
    if (time > written) target.push((written = time), level, 0);
  };
  target.clear(line.start);
  for (let i = 0; i < used; i += PIECE) {
    if (Math.abs(i - middle) <= kept * PIECE || i === used - PIECE) {
      if (i > 0) stayLevelUntil(pieces[i - PIECE]);
      target.push((written = pieces[i]), (level = pieces[i + 1]), pieces[i + 2]);
    } else if (i % stride === 0) {
      stayLevelUntil(pieces[i] - 1);
      level = pieces[i + 1];
    }
  }
  return target;
}

/** The first time at which the line is as low as at `limit`. A job really ends there. */
function firstCheapestBy(line: BrokenLine, limit: number): number {
  const { pieces } = line;
  const at = line.pieceAt(limit);
  if (pieces[at + 2] < 0) return Math.max(limit, line.start);
  if (at === 0) return line.start;
  return pieces[at - PIECE] + (pieces[at - 2] > pieces[at + 1] ? 1 : 0);
}

function bestStart(problem: Problem, job: number, ready: BrokenLine, end: number): number {
  const { rules } = problem;
  const last = end - problem.minDuration[job];
  const pause = rules?.noPause[job] ? (rules.timeline?.pauseBefore(end) ?? -Infinity) : -Infinity;
  let from = Math.max(end - problem.maxDuration[job], problem.release[job], ready.start, pause);
  let [best, least] = [last, Infinity];
  for (let i = ready.pieceAt(from); from <= last; i += PIECE) {
    const until = Math.min(last, ready.pieces[i]);
    const start = ready.pieces[i + 2] + problem.speedupCost[job] < 0 ? until : from;
    const cost = valueOn(ready.pieces, i, start) + problem.speedupCost[job] * (start - last);
    if (cost < least) [best, least] = [start, cost];
    if (until === last) break;
    from = until + 1;
  }
  return best;
}
