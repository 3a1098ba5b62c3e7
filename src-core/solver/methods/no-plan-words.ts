import type { Job } from '../../model/instance.ts';
import type { Method } from '../../model/run.ts';
import { findConflict } from '../bounds/conflict.ts';
import type { Shop } from '../problem/shop.ts';
import type { Findings } from '../tasks/findings.ts';
import { findObstacle, obstacleWords } from './obstacle.ts';

const NAMES_LISTED = 12;

/** Why a method ended with no possible order, and whether there can be one. */
export function noPlanWords(shop: Shop, { order, bound }: Findings, method: Method): string {
  const conflict = findConflict(shop, order)?.toSorted((a, b) => a - b);
  if (conflict)
    return `It is proven that no plan is possible. ${conflictWords(conflict.map((job) => shop.instance.jobs[job]))}`;
  const obstacle = obstacleWords(findObstacle(shop.instance, order));
  if (bound >= shop.breachCost)
    return `It is proven that no plan is possible. In the nearest one, ${obstacle}.`;
  if (method === 'best')
    return `No possible plan was found in the time, though one may exist. In the nearest one, ${obstacle}.`;
  return `In this method’s order ${obstacle}. The best method may find a way round.`;
}

function conflictWords(jobs: readonly Job[]): string {
  const limitOf = ({ lock, latestEnd }: Job): string =>
    lock ? 'lock' : latestEnd < Infinity ? 'latest end' : 'last long stretch of work';
  if (jobs.length === 1)
    return `“${jobs[0].id}” cannot meet its ${limitOf(jobs[0])}, even if it runs first.`;
  const names = jobs
    .slice(0, NAMES_LISTED)
    .map(
      (job) => `“${job.id}”${job.lock || job.latestEnd === Infinity ? ` (${limitOf(job)})` : ''}`,
    );
  if (jobs.length > NAMES_LISTED) names.push(`${jobs.length - NAMES_LISTED} more`);
  const listed = `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;
  return `The latest ends of ${listed} cannot ${jobs.length > 2 ? 'all' : 'both'} be kept. Move or remove one, or add working time.`;
}
