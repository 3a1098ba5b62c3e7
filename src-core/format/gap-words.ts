import { hasMoney } from '../model/money.ts';
import { provenGap, type RunRecord, type Solution } from '../model/run.ts';
import type { NumberFormats } from './number-formats.ts';

/** A wider gap says more about the proof than about the plan. */
const WIDEST_TELLING_GAP = 0.1;
const LATENESS = 'lateness, weighted by priority';

/** What is known about how good a plan is. */
export interface Proof {
  status: Solution['status'];
  total: number;
  base: number;
  lowerBound: number;
  hasMoney: boolean;
  lateJobs: number;
  /** Only with the goal `on-time`: no plan has fewer late jobs. */
  fewestLate?: number;
}

export function proofOf({ input, solution }: Pick<RunRecord, 'input' | 'solution'>): Proof {
  const { status, lowerBound, fewestLate, schedule } = solution;
  const { total, base } = schedule.cost;
  const lateJobs = schedule.jobs.filter(({ timeLate }) => timeLate > 0).length;
  return { status, lowerBound, total, base, hasMoney: hasMoney(input), lateJobs, fewestLate };
}

/** For a badge, such as "Proven best" or "Within 1.4%". Null where too little is proven to lead with. */
export function proofHeadline(proof: Proof, format: NumberFormats): string | null {
  if (proof.status === 'optimal') return 'Proven best';
  if (proof.fewestLate !== undefined)
    return proof.fewestLate === proof.lateJobs ? 'Fewest late' : null;
  return gapOf(proof) <= WIDEST_TELLING_GAP ? `Within ${gapPercent(proof, format)}` : null;
}

/** For a table, where every plan needs an entry. */
export function gapLabel(proof: Proof, format: NumberFormats): string {
  return proofHeadline(proof, format) ?? 'Not proven';
}

/** What is proven about each aim, in whole sentences. */
export function gapWords(proof: Proof, format: NumberFormats): string {
  const { hasMoney, total, lateJobs, fewestLate } = proof;
  if (!hasMoney && lateJobs === 0) return 'Every job is on time.';
  const cost = hasMoney ? `This plan costs ${format.money(total)}.` : '';
  const sentences =
    fewestLate === undefined
      ? [cost, boundWords(proof, 'plan', format)]
      : [
          lateJobWords(lateJobs, fewestLate, format),
          cost,
          // The bound is for plans with the fewest late jobs, and this may not be one.
          fewestLate === lateJobs ? boundWords(proof, 'such plan', format) : '',
        ];
  return sentences.filter(Boolean).join(' ');
}

function lateJobWords(lateJobs: number, fewestLate: number, format: NumberFormats): string {
  if (lateJobs === 0) return 'Every job is on time.';
  const late = `${format.number(lateJobs)} ${lateJobs === 1 ? 'job is' : 'jobs are'} late`;
  if (fewestLate === lateJobs) return `${late}, and it is proven that no plan has fewer.`;
  return fewestLate > 0
    ? `${late}. It is proven that at least ${format.number(fewestLate)} must be.`
    : `${late}. It is not known whether a plan with fewer exists.`;
}

function boundWords(proof: Proof, plan: string, format: NumberFormats): string {
  const { status, hasMoney, base, lowerBound } = proof;
  if (status === 'optimal')
    return `It is proven that no ${plan} ${hasMoney ? 'costs less' : `has less ${LATENESS}`}.`;
  if (gapOf(proof) === 1)
    return `It is not known how much ${hasMoney ? 'a better plan could save' : 'less late a better plan could be'}.`;
  const isWeak = gapOf(proof) > WIDEST_TELLING_GAP;
  if (!hasMoney) {
    return isWeak
      ? `The proof is unfinished, so it is not known whether any ${plan} has less ${LATENESS}.`
      : `No ${plan} can cut the ${LATENESS}, by more than ${gapPercent(proof, format)}.`;
  }
  const floor = format.money(Math.floor(lowerBound * 100 + 1e-6) / 100);
  if (isWeak)
    return `No ${plan} can cost less than ${floor}. The proof is unfinished, so this plan may already be the best.`;
  const share = `${gapPercent(proof, format)} of ${base > 0 ? 'the cost that planning can change' : 'the cost'}`;
  return `No ${plan} can cost less than ${floor}, so a better one would save at most ${share}.`;
}

function gapOf({ total, base, lowerBound }: Proof): number {
  return provenGap(total, base, lowerBound);
}

/** Rounded up, so that the words never claim more than was proven. */
function gapPercent(proof: Proof, format: NumberFormats): string {
  return format.percent(Math.max(1, Math.ceil(gapOf(proof) * 1000 - 1e-9)) / 1000);
}
