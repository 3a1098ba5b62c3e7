<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Run } from '../../src-core/contract/runs.ts';
import { familiesOf } from '../../src-core/edit/changeover-rules.ts';
import { countOf } from '../../src-core/format/count-of.ts';
import { createFormatter } from '../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../src-core/calendar/working-time.ts';
import { hasChangeovers } from '../../src-core/model/scenario.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import DateInput from '../parts/inputs/DateInput.vue';
import FamilySelect from './FamilySelect.vue';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { useReplanning } from './use-replanning.ts';

const LATER_JOBS_AT_A_TIME = 20;

const { run } = defineProps<{ run: Run }>();
const emit = defineEmits<{ close: [] }>();
const scenarios = useScenarioStore();
const runs = useRunStore();
const views = useViewStore();
const { locale } = usePreferences();

const { input } = scenarios;
const format = createFormatter(run.input, locale);
const families = familiesOf(input, locale);
const { now, finished, locksRunning, family, progress, replanned } = useReplanning(input, {
  input: run.input,
  schedule: run.solution.schedule,
});
const isOtherPublished = (scenarios.current?.publishedRunId ?? run.id) !== run.id;
const laterShown = ref(2);

const state = computed(() => (typeof progress.value === 'string' ? null : progress.value));
const listed = computed(() => {
  const { ended = [], running = null, waiting = [] } = state.value ?? {};
  return [...ended, ...(running ? [running] : []), ...waiting.slice(0, laterShown.value)];
});

async function apply(): Promise<void> {
  scenarios.edit('Replan from now', replanned());
  emit('close');
  const { instance } = scenarios.checked;
  views.view = instance?.jobs.length ? 'plan' : 'jobs';
  if (instance?.jobs.length) await runs.optimise();
}
</script>

<template>
  <UiDialog
    open
    title="Replan from now"
    description="Tick the jobs that are really finished. They are set aside, and the rest are planned again from this moment. One Undo reverses it all."
    :width="680"
    @update:open="emit('close')"
  >
    <div class="moment">
      <UiField label="New plan start">
        <DateInput
          v-if="input.calendar"
          :value="String(now)"
          :calendar="input.calendar"
          @enter="now = $event"
        />
        <NumberInput v-else :value="Number(now)" @enter="now = $event ?? now" />
      </UiField>
      <FamilySelect v-if="hasChangeovers(input)" v-model="family" :families="families" />
    </div>
    <UiBanner v-if="isOtherPublished" tone="warning">
      These times are from the run on screen. To go by the published plan, open it under Runs first.
    </UiBanner>
    <UiBanner v-if="!state" tone="danger">{{ progress }}</UiBanner>
    <template v-else>
      <div class="jobs">
        <table class="table">
          <thead>
            <tr>
              <th>Finished</th>
              <th class="number">Planned start</th>
              <th class="number">Planned end</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="job in listed"
              :key="job.key"
              v-memo="[finished.has(job.key), job === state.running]"
            >
              <td>
                <label class="row">
                  <input v-model="finished" type="checkbox" :value="job.key" />
                  <span class="name">{{ job.id }}</span>
                  <UiBadge v-if="job === state.running" tone="info">Running</UiBadge>
                </label>
              </td>
              <td class="number">{{ format.time(job.start, 'start') }}</td>
              <td class="number">{{ format.time(job.end, edgeOfEnd(job)) }}</td>
            </tr>
          </tbody>
        </table>
        <UiButton
          v-if="state.waiting.length > laterShown"
          variant="ghost"
          @click="laterShown += LATER_JOBS_AT_A_TIME"
          >Show later jobs</UiButton
        >
      </div>
      <label v-if="state.running && !finished.has(state.running.key)" class="row">
        <input v-model="locksRunning" type="checkbox" />
        “{{ state.running.id }}” is running as planned: lock it
      </label>
    </template>
    <template #footer>
      <span class="spacer muted">{{ countOf(finished.size, 'job', locale) }} finished</span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!state" @click="apply">Replan</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.moment {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

.jobs {
  overflow-y: auto;
  height: 270px;
}

.name {
  overflow-wrap: anywhere;
}
</style>
