<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { Proof } from '../../../src-core/format/gap-words.ts';
import { hasMoney } from '../../../src-core/model/money.ts';
import type { Schedule } from '../../../src-core/model/schedule.ts';
import { difference } from '../../../src-core/base/tidy.ts';
import { planFigures } from '../../../src-core/plans/analysis/plan-figures.ts';
import { figureWords } from '../../../src-core/plans/analysis/figure-words.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import ProofBadge from './ProofBadge.vue';

const { input, instance, schedule, byHand, format } = defineProps<
  Plan & { proof?: Proof; isProposal?: boolean; byHand?: Schedule | null; format: Formatter }
>();

const inMoney = computed(() => hasMoney(input));
const figures = computed(() => figureWords(planFigures(instance, schedule), format));
const saving = computed(() => byHand && difference(byHand.cost.total, schedule.cost.total));
</script>

<template>
  <dl class="totals" aria-label="Totals">
    <div v-if="inMoney">
      <dt>Total cost</dt>
      <dd class="row">
        <strong data-testid="total-cost">{{ format.money(schedule.cost.total) }}</strong>
        <ProofBadge :format="format" :proof="proof" :is-proposal="isProposal" />
      </dd>
    </div>
    <div
      v-for="{ name, label, value, detail, help } in figures"
      :key="name"
      :class="name"
      :title="help"
    >
      <dt>{{ label }}</dt>
      <dd class="row" :data-testid="name">
        <span
          ><strong>{{ value }}</strong> <span v-if="detail" class="muted">{{ detail }}</span></span
        >
        <ProofBadge
          v-if="!inMoney && name === 'on-time'"
          :format="format"
          :proof="proof"
          :is-proposal="isProposal"
        />
      </dd>
    </div>
    <div
      v-if="inMoney && saving"
      class="saving"
      title="Against due dates first, with each day’s families together"
    >
      <dt>{{ saving < 0 ? 'Dearer than by hand' : 'Saved on a plan by hand' }}</dt>
      <dd class="row">
        <strong data-testid="saving">{{ format.money(Math.abs(saving)) }}</strong>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.totals {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-5);
  margin: 0;
  padding: var(--space-2) var(--space-4) 6px;
  border-bottom: 1px solid var(--border);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

dt {
  color: var(--text-muted);
  font-size: var(--text-sm);
}

dd {
  height: 28px;
  margin: 0;
}

strong {
  font-size: var(--text-xl);
  font-weight: 600;
}

.saving {
  margin-left: auto;
}

.end strong {
  font-size: var(--text-lg);
}

/* One line, with what matters most. The Costs tab has room for all. */
@media (height < 600px) {
  .totals {
    padding-block: 0;
  }

  .totals > div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .totals:not(.whole) > :is(.busy, .end, .saving) {
    display: none;
  }

  strong {
    font-size: var(--text-lg);
  }
}
</style>
