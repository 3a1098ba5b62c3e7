<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import { LIMITS } from '../../src-core/base/limits.ts';
import { METHOD_LABELS, METHODS, type Method, type WeightRule } from '../../src-core/model/run.ts';
import UiButton from '../ui/UiButton.vue';
import UiField from '../ui/UiField.vue';
import { useSolveSettings } from '../state/runs/settings-store.ts';

const METHOD_HELP: Record<Method, string> = {
  best: 'Seeks the best order for the goal, and proves how near it is.',
  paper: 'Inserts the jobs one at a time. Quick, and usually worse.',
  given: 'Keeps the order of the job list, and finds the best times.',
};
const WEIGHT_RULE_LABELS: Record<WeightRule, string> = {
  max: 'The larger of late and early cost',
  sum: 'Late + early cost',
  'sum-speedup': 'Late + early + speed-up cost',
  product: 'Late × early cost',
};
const NUMBER_FIELDS = [
  {
    key: 'timeLimit',
    label: 'Time limit in seconds',
    empty: 'Until stopped',
    rule: `Enter a number above 0, up to ${LIMITS.timeLimitSeconds}.`,
  },
  { key: 'threads', label: 'Threads', empty: '', rule: `Enter 1 to ${LIMITS.threads}.` },
  { key: 'iterations', label: 'Iterations', empty: 'No limit', rule: 'Enter 1 or more.' },
  { key: 'seed', label: 'Seed', empty: '', rule: 'Enter a whole number, 0 or more.' },
] as const;
type NumberKey = (typeof NUMBER_FIELDS)[number]['key'];

const choices = useSolveSettings();
/** What was typed stays in its field, and is marked where it was refused. */
const typed = ref<Partial<Record<NumberKey, { text: string; isRefused: boolean }>>>({});

const summary = computed(() => {
  const { method, timeLimit } = choices.settings;
  return METHOD_LABELS[method] + (method === 'best' && timeLimit ? ` · ${timeLimit} s` : '');
});
const weightRule = computed({
  get: () => choices.settings.weightRule,
  set: (rule) => choices.change({ weightRule: rule }),
});

function enter(key: NumberKey, { target }: Event): void {
  if (!(target instanceof HTMLInputElement)) return;
  const text = target.value;
  const value = text.trim() ? Number(text.replace(',', '.')) : null;
  typed.value[key] = { text, isRefused: !choices.change({ [key]: value }) };
}
</script>

<template>
  <PopoverRoot @update:open="typed = {}">
    <PopoverTrigger as-child>
      <UiButton variant="ghost" :icon="SlidersHorizontal" :label="`Method and limits: ${summary}`">
        {{ summary }}
      </UiButton>
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popover" align="end" :side-offset="6" aria-label="Method and limits">
        <div class="settings stack">
          <div class="stack" role="radiogroup" aria-label="Method">
            <label v-for="method in METHODS" :key="method" class="method">
              <input
                type="radio"
                name="method"
                :checked="choices.settings.method === method"
                @change="choices.change({ method })"
              />
              <strong>{{ METHOD_LABELS[method] }}</strong>
              <span class="muted small">{{ METHOD_HELP[method] }}</span>
            </label>
          </div>
          <template v-if="choices.settings.method === 'best'">
            <div class="limits">
              <UiField
                v-for="{ key, label, empty, rule } in NUMBER_FIELDS"
                :key="key"
                :label="label"
                :error="typed[key]?.isRefused ? rule : undefined"
              >
                <input
                  inputmode="decimal"
                  :value="typed[key]?.text ?? choices.settings[key]"
                  :placeholder="empty"
                  :aria-invalid="typed[key]?.isRefused"
                  @input="enter(key, $event)"
                />
              </UiField>
            </div>
            <p class="muted small">
              With no time limit, the same threads, iterations and seed repeat a search exactly.
            </p>
          </template>
          <UiField v-else-if="choices.settings.method === 'paper'" label="Insert jobs by">
            <select v-model="weightRule">
              <option v-for="(label, rule) in WEIGHT_RULE_LABELS" :key="rule" :value="rule">
                {{ label }}
              </option>
            </select>
          </UiField>
          <UiButton @click="(choices.reset(), (typed = {}))">Use the defaults</UiButton>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.settings {
  width: 340px;
}

.method {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: var(--space-2);
}

.method span {
  grid-column: 2;
}

.limits {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
