import { difference } from '../../../src-core/base/tidy.ts';
import { countOf } from '../../../src-core/format/count-of.ts';
import { type Formatter } from '../../../src-core/format/formatter.ts';
import { hasMoney } from '../../../src-core/model/money.ts';
import { hasChangeovers, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { type Schedule } from '../../../src-core/model/schedule.ts';
import { tallyOf } from '../../../src-core/plans/analysis/plan-figures.ts';
import type { OfferKind } from '../../../src-core/contract/runs.ts';

export const OFFER_LABELS: Record<OfferKind, string> = {
  same: 'Keep the order',
  few: 'Few changes',
  best: 'Best',
};

/** Leads the solver's own reason, which does not know what held it back. */
export const NO_OFFER: Record<OfferKind, string> = {
  same: 'No plan was found in the published order.',
  few: 'No plan was found with so few moves.',
  best: 'No plan was found.',
};

interface OfferWords {
  /** What the scenario's goal is about. */
  headline: string;
  /** Against keeping the order, or empty where that has no plan. */
  gain: string;
  figures: [label: string, value: string][];
}

export function offerWords(
  schedule: Schedule,
  kept: Schedule | undefined,
  input: ScenarioInput,
  format: Formatter,
): OfferWords {
  const { jobCount, lateJobs, timeLate, changeovers } = tallyOf(schedule);
  const onTime = `${format.number(jobCount - lateJobs)} of ${format.number(jobCount)}`;
  const cost = format.money(schedule.cost.total);
  const leadsWithCost = hasMoney(input) && input.goal !== 'on-time';
  const figures: (OfferWords['figures'][number] | false)[] = [
    leadsWithCost ? ['On time', onTime] : hasMoney(input) && ['Cost', cost],
    ['Late in all', format.duration(timeLate)],
    hasChangeovers(input) && ['Changeovers', format.number(changeovers)],
  ];
  return {
    headline: leadsWithCost ? cost : `${onTime} on time`,
    gain: kept ? gainWords(schedule, kept, input, format) : '',
    figures: figures.filter((figure) => figure !== false),
  };
}

/** In the terms of the search: plain hours late may rise while those of the urgent jobs fall. */
function gainWords(
  schedule: Schedule,
  kept: Schedule,
  input: ScenarioInput,
  format: Formatter,
): string {
  const fewerLate = tallyOf(kept).lateJobs - tallyOf(schedule).lateJobs;
  if (input.goal === 'on-time' && fewerLate > 0)
    return `${countOf(fewerLate, 'more job', format.locale)} on time than with the order kept.`;
  const saving = difference(kept.cost.total, schedule.cost.total);
  return hasMoney(input)
    ? `${format.money(saving)} less than with the order kept.`
    : `${format.percent(saving / kept.cost.total)} less lateness, weighted by priority, than with the order kept.`;
}
