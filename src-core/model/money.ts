import { ALL_FIELDS, FIELDS } from './fields.ts';
import { isOpen } from './job-status.ts';
import type { ScenarioInput } from './scenario.ts';

const MONEY_FIELDS = ALL_FIELDS.filter((field) => FIELDS[field].kind.startsWith('money'));

/**
 * Whether the planner has named a currency or any amount. If not, a plan's cost is only its
 * lateness, weighted by priority, and is not shown as money.
 */
export function hasMoney({ currency, form, changeovers, jobs }: ScenarioInput): boolean {
  return (
    currency !== '' ||
    form === 'resource' ||
    changeovers.defaultCost > 0 ||
    changeovers.rules.some(({ cost = 0 }) => cost > 0) ||
    jobs.some((job) => MONEY_FIELDS.some((field) => Number(job[field]) > 0) && isOpen(job))
  );
}
