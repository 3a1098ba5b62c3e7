<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import type { ImportChoices } from '../../src-core/tables/import/terms/choices.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { rowWord } from '../../src-core/tables/import/1-find-table/table.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiSegmented from '../ui/UiSegmented.vue';
import { useImportStore } from './import-store.ts';
import ImportChanges from './ImportChanges.vue';
import ImportFilter from './ImportFilter.vue';
import ImportMachines from './ImportMachines.vue';
import ImportPreview from './ImportPreview.vue';
import ImportQuestions from './ImportQuestions.vue';
import ImportRates from './ImportRates.vue';

const PAGE_LENGTH = 50;
const VIEWS = [
  { value: 'changes', label: 'Changes' },
  { value: 'rows', label: 'Rows' },
] as const;
const ADVICE: Partial<Record<string, string>> = {
  columns: 'Choose its column on the left.',
  missing: 'Choose its column on the left.',
  repeated: 'Choose below what they are.',
  mostUrgent: 'Choose below.',
  dateOrder: 'Choose the date order above.',
  decimal: 'Choose the decimal mark above.',
  times: 'Choose above what the times are.',
};

const { plan, choices } = defineProps<{ plan: ImportPlan; choices: ImportChoices }>();
const imports = useImportStore();
const preferences = usePreferences();
const wantsOnlyBad = ref(false);
const wantedPage = ref(0);
const wantedView = ref<'changes' | 'rows'>('changes');

const badRows = computed(() => new Set(plan.badCells.map(({ row }) => row)));
const listed = computed(() =>
  wantsOnlyBad.value && badRows.value.size > 0
    ? plan.rows.filter(({ number }) => badRows.value.has(number))
    : plan.rows,
);
const lastPage = computed(() => Math.max(0, Math.ceil(listed.value.length / PAGE_LENGTH) - 1));
const page = computed(() => Math.min(wantedPage.value, lastPage.value));
const rows = computed(() =>
  listed.value.slice(page.value * PAGE_LENGTH, (page.value + 1) * PAGE_LENGTH),
);
/** Until the file can be read, its rows are what needs looking at. */
const hasReview = computed(
  () => plan.result !== null && plan.changes.length + plan.result.unchanged > 0,
);
const showsChanges = computed(() => hasReview.value && wantedView.value === 'changes');
const notes = computed(() => plan.notes.filter(({ isGuess }) => !isGuess));
const counted = (count: number, noun: string): string => countOf(count, noun, preferences.locale);
</script>

<template>
  <div class="review">
    <UiBanner v-if="plan.problems.length > 0" tone="danger">
      <p v-for="{ message, choice, target } in plan.problems" :key="message">
        {{ message }}
        <strong>{{
          target === 'maxDuration' && plan.unrated.length > 0
            ? 'Fill in the rates below, or choose a column.'
            : choice && ADVICE[choice]
        }}</strong>
      </p>
    </UiBanner>
    <UiBanner v-else-if="badRows.size > 0" :tone="choices.skipBadRows ? 'warning' : 'danger'">
      {{ counted(badRows.size, rowWord(plan.table)) }} cannot be imported.
      <template #actions>
        <label class="row"><input v-model="wantsOnlyBad" type="checkbox" /> Show only those</label>
        <label class="row">
          <input
            type="checkbox"
            :checked="choices.skipBadRows"
            @change="imports.choose({ skipBadRows: !choices.skipBadRows })"
          />
          Import the rest
        </label>
      </template>
    </UiBanner>
    <ImportMachines :plan="plan" :choices="choices" />
    <ImportQuestions :plan="plan" :choices="choices" />
    <ImportRates :plan="plan" :typed="imports.draft?.rates ?? []" />
    <div class="row">
      <ImportFilter :plan="plan" :choices="choices" />
      <span class="spacer" />
      <UiSegmented v-if="hasReview" v-model="wantedView" label="Show" :options="VIEWS" />
      <span class="muted">{{ counted(listed.length, 'job') }}</span>
      <template v-if="lastPage > 0 && !showsChanges">
        <UiButton
          :icon="ChevronLeft"
          label="Previous page"
          :disabled="page === 0"
          @click="wantedPage = page - 1"
        />
        <span class="muted number">{{ page + 1 }} / {{ lastPage + 1 }}</span>
        <UiButton
          :icon="ChevronRight"
          label="Next page"
          :disabled="page === lastPage"
          @click="wantedPage = page + 1"
        />
      </template>
    </div>
    <ImportChanges v-if="showsChanges" :plan="plan" />
    <ImportPreview v-else :key="page" :plan="plan" :rows="rows" />
    <ul v-if="notes.length > 0" class="notes small" tabindex="0" aria-label="Notes">
      <li v-for="{ message } in notes" :key="message">{{ message }}</li>
    </ul>
  </div>
</template>

<style scoped>
.review {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-width: 0;
  min-height: 0;
}

label + label {
  margin-left: var(--space-2);
}

.notes {
  flex: none;
  overflow: auto;
  max-height: 106px;
  margin: 0;
  padding-left: var(--space-4);
  color: var(--text-muted);
}
</style>
