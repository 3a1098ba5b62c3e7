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
