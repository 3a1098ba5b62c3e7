<script setup lang="ts">
import { computed, ref } from 'vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import type { ImportDraft } from './import-draft.ts';
import { useImportStore } from './import-store.ts';
import ImportCalendar from './ImportCalendar.vue';
import ImportFormat from './ImportFormat.vue';
import ImportMapping from './ImportMapping.vue';
import ImportReview from './ImportReview.vue';
import { describeResult } from './result-words.ts';

const { draft } = defineProps<{ draft: ImportDraft }>();
const imports = useImportStore();
const scenarios = useScenarioStore();
const preferences = usePreferences();
const isFinishing = ref(false);

const result = computed(() => imports.plan?.result);
const needsCalendar = computed(
  () => imports.plan?.times === 'dates' && (draft.mode === 'new' || !scenarios.input.calendar),
);
const canKeepLocks = computed(
  () =>
    ['replace', 'update'].includes(draft.mode) &&
    scenarios.input.jobs.some(({ lockedStart }) => lockedStart !== undefined),
);

/** Enter confirms what was typed. It must not start the import before the preview has been seen. */
function stayInField(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement) event.preventDefault();
}

async function finish(): Promise<void> {
  isFinishing.value = true;
  await imports.finish().finally(() => (isFinishing.value = false));
}
</script>

<template>
  <UiDialog
    open
    :title="`Import ${draft.fileName}`"
    :width="1240"
    @update:open="imports.close"
    @submit="finish"
  >
    <div class="import" @keydown.enter="stayInField">
      <ImportFormat class="across" :draft="draft" />
      <template v-if="imports.plan">
        <div class="side stack">
          <UiBanner v-if="draft.isRecalled">
            Set as last time.
            <template #actions
              ><UiButton @click="imports.startAfresh">Start afresh</UiButton></template
            >
          </UiBanner>
          <ImportCalendar
            v-if="needsCalendar"
            :model-value="draft.calendar"
            @update:model-value="imports.change({ calendar: $event })"
          />
          <ImportMapping :plan="imports.plan" :choices="draft.choices" />
        </div>
        <ImportReview :plan="imports.plan" :choices="draft.choices" />
      </template>
      <div v-else class="across">
        <UiBanner tone="danger">{{ imports.outcome }}</UiBanner>
      </div>
    </div>
    <template #footer>
      <select
        v-if="scenarios.current"
        class="mode"
        aria-label="Where the jobs go"
        :value="draft.mode"
        @change="
          imports.change({
            mode: ($event.target as HTMLSelectElement).value as ImportDraft['mode'],
          })
        "
      >
        <option value="new">Make a new scenario</option>
        <option value="add">Add to “{{ scenarios.current.name }}”</option>
        <option value="update">Update “{{ scenarios.current.name }}” by job name</option>
        <option value="replace">Replace the jobs of “{{ scenarios.current.name }}”</option>
      </select>
      <label v-if="canKeepLocks" class="row">
        <input
          type="checkbox"
          :checked="draft.keepLocks"
          @change="imports.change({ keepLocks: !draft.keepLocks })"
        />
        Keep locks
      </label>
      <span class="spacer" />
      <span class="muted" role="status">{{
        result
          ? `Result: ${describeResult(result, preferences.locale)}`
          : 'Settle what is marked in red first.'
      }}</span>
      <UiButton @click="imports.close">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :disabled="!result || isFinishing">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.import {
  display: grid;
  flex: none;
  grid-template: auto minmax(0, 1fr) / 380px minmax(0, 1fr);
  gap: var(--space-3) var(--space-4);
  height: clamp(380px, 100vh - 186px, 820px);
}

.import :deep(select),
.mode {
  text-overflow: ellipsis;
}

.across {
  grid-column: span 2;
}

.side {
  overflow: auto;
}

.mode {
  width: 380px;
}
</style>
