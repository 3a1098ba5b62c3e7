import { provenGap, type Solution } from '../model/run.ts';
import type { NumberFormats } from './number-formats.ts';

/** What is known about how good a plan is. A run's summary has all of it. */
export interface Proof {
  status: Solution['status'];
  total: number;
  base: number;
  lowerBound: number;
}

export function proofOf({ status, lowerBound, schedule }: Solution): Proof {
  return { status, lowerBound, total: schedule.cost.total, base: schedule.cost.base };
}

/** For a badge or a table: "Proven best" or "Within 1.4%". */
export function gapLabel(proof: Proof, format: NumberFormats): string {
  if (proof.status === 'optimal') return 'Proven best';
  return provesNothing(proof) ? 'Not proven' : `Within ${gapPercent(proof, format)}`;
}

/** The cost, the bound and what lies between them, in whole sentences. */
export function gapWords(proof: Proof, format: NumberFormats): string {
  const { total, base, lowerBound } = proof;
  const cost = `This plan costs ${format.money(total)}.`;
  if (proof.status === 'optimal') return `${cost} It is proven that no plan costs less.`;
  if (provesNothing(proof)) return `${cost} It is not known how much a better plan could save.`;
  const floor = Math.floor(lowerBound * 100 + 1e-6) / 100;
  const share = `${gapPercent(proof, format)} of ${base > 0 ? 'the cost that planning can change' : 'the cost'}`;
  return `${cost} No plan can cost less than ${format.money(floor)}, so a better one would save at most ${share}.`;
}

function provesNothing({ total, base, lowerBound }: Proof): boolean {
  return provenGap(total, base, lowerBound) === 1;
}

/** Rounded up, so that the words never claim more than was proven. */
function gapPercent({ total, base, lowerBound }: Proof, format: NumberFormats): string {
  const thousandths = Math.ceil(provenGap(total, base, lowerBound) * 1000 - 1e-9);
  return format.percent(Math.max(1, thousandths) / 1000);
}
