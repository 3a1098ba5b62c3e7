<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { gapLabel, type Proof } from '../../src-core/format/gap-words.ts';
import {
  costOf,
  COST_PART_LABELS,
  COST_PARTS,
  type Schedule,
} from '../../src-core/model/schedule.ts';
import { difference } from '../../src-core/base/tidy.ts';
import UiBadge from '../ui/UiBadge.vue';

const { schedule, byHand, format } = defineProps<{
  schedule: Schedule;
  /** Null for a plan that is only proposed. */
  proof: Proof | null;
  byHand: Schedule | null;
  format: Formatter;
}>();

const lateCount = computed(() => schedule.jobs.filter(({ timeLate }) => timeLate > 0).length);
const saving = computed(() => byHand && difference(byHand.cost.total, schedule.cost.total));
const parts = computed(() => COST_PARTS.filter((part) => costOf(schedule.cost, part) > 0));
const partMoney = computed(() =>
  format.moneyColumn(parts.value.map((part) => costOf(schedule.cost, part))),
);
</script>

<template>
  <dl class="totals" aria-label="Totals">
    <div>
      <dt>Total cost</dt>
      <dd class="row">
        <strong data-testid="total-cost">{{ format.money(schedule.cost.total) }}</strong>
        <UiBadge v-if="!proof" tone="info">Proposal</UiBadge>
        <UiBadge v-else :tone="proof.status === 'optimal' ? 'success' : 'neutral'">
          {{ gapLabel(proof, format) }}
        </UiBadge>
      </dd>
    </div>
    <div>
      <dt>Late jobs</dt>
      <dd>
        <strong>{{ format.number(lateCount) }}</strong>
        <span class="muted"> of {{ format.number(schedule.jobs.length) }}</span>
      </dd>
    </div>
    <div v-if="saving !== null" title="Against earliest due date first, at normal speed">
      <dt>{{ saving < 0 ? 'Dearer than by hand' : 'Saved against a plan by hand' }}</dt>
      <dd>
        <strong data-testid="saving">{{ format.money(Math.abs(saving)) }}</strong>
      </dd>
    </div>
    <div
      v-for="part in parts"
      :key="part"
      class="part"
      :style="{ '--swatch': `var(--cost-${part})` }"
    >
      <dt>{{ COST_PART_LABELS[part] }}</dt>
      <dd>{{ partMoney(costOf(schedule.cost, part)) }}</dd>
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
  line-height: 28px;
}

dd.row {
  line-height: inherit;
}

strong {
  font-size: var(--text-xl);
  font-weight: 600;
}

.part + .part {
  margin-left: calc(-1 * var(--space-2));
}

:not(.part) + .part {
  margin-left: auto;
}

.part dt::before {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 2px;
  background: var(--swatch);
  content: '';
}

/* One line, without the parts, which the Costs tab has too. */
@media (height < 600px) {
  .totals {
    padding-block: 0;
  }

  .totals > div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .totals > .part {
    display: none;
  }

  strong {
    font-size: var(--text-lg);
  }
}
</style>
