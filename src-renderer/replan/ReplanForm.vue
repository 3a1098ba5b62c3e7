<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { countOf } from '../../src-core/format/count-of.ts';
import { createFormatter } from '../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../src-core/calendar/working-time.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiBanner from '../ui/UiBanner.vue';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiField from '../ui/UiField.vue';
import MomentInput from './MomentInput.vue';
import RunningJobs from './RunningJobs.vue';
import { useReplanning } from './use-replanning.ts';

const LATER_JOBS_AT_A_TIME = 20;

const { plan, isBreakdown } = defineProps<{ plan: Plan; isBreakdown: boolean }>();
const emit = defineEmits<{ close: [] }>();
const scenarios = useScenarioStore();
const runs = useRunStore();
const views = useViewStore();
const { locale } = usePreferences();

const { input } = scenarios;
const machineNames = (input.machines ?? []).map(({ name }) => name);
const format = createFormatter(plan.input, locale);
const { now, down, finished, progress, machines, answer, result } = useReplanning(
  input,
  plan,
  isBreakdown,
);
const isOtherPublished = (scenarios.current?.publishedRunId ?? runs.shown?.id) !== runs.shown?.id;
const laterShown = ref(2);

const jobs = computed(() =>
  progress.value.flatMap((machine) => machine.jobs).sort((a, b) => a.job.start - b.job.start),
);
const listed = computed(() => {
  const later = new Set(
    jobs.value.filter(({ state }) => state === 'waiting').slice(laterShown.value),
  );
  return jobs.value.filter((job) => !later.has(job));
});
const running = computed(() => new Set(machines.value.map((machine) => machine.running?.job.key)));
const replanned = computed(() => (typeof result.value === 'string' ? null : result.value));
/** Jobs that should have begun, and that will be planned again from their beginning. */
const notBegun = computed(() =>
  jobs.value.filter(
    ({ job: { key }, state }) =>
      state !== 'waiting' && !finished.value.has(key) && !running.value.has(key),
  ),
);

const listedOpen = computed(() =>
  jobs.value.filter(({ job, isListedOpen }) => isListedOpen && !finished.value.has(job.key)),
);

function tickListedOpen(): void {
  finished.value = new Set([...finished.value, ...listedOpen.value.map(({ job }) => job.key)]);
}

// The jobs in doubt are those around the present moment.
const list = useTemplateRef('list');
watch([list, progress], () => list.value?.scrollTo({ top: list.value.scrollHeight }), {
  flush: 'post',
});

/** What pressing Replan gives up. */
const losses = computed(() => {
  const { unpromised = [], displaced = [], unlocked = [] } = replanned.value ?? {};
  const names = (ids: readonly string[]): string =>
    new Intl.ListFormat('en-GB').format(ids.map((id) => `“${id}”`));
  return [
    unpromised.length > 0 &&
      `The latest end of ${names(unpromised)} can no longer be met, and is removed.`,
    displaced.length > 0 &&
      `The latest end of ${names(displaced)} can no longer be met beside the others, and is removed.`,
    unlocked.length > 0 && `The lock of ${names(unlocked)} can no longer be kept, and is removed.`,
  ]
    .filter(Boolean)
    .join(' ');
});

async function apply(): Promise<void> {
  if (!replanned.value) return;
  scenarios.edit(down.isDown ? 'Breakdown' : 'Replan from now', replanned.value.input);
  emit('close');
  const { instance } = scenarios.checked;
  views.view = instance?.jobs.length ? 'plan' : 'jobs';
  if (instance?.jobs.length) await runs.optimise();
}
</script>

<template>
  <UiDialog
    open
    :title="isBreakdown ? 'The machine is down' : 'Replan from now'"
    description="Tick the jobs that are really finished, and say what is running. The rest are planned again from this moment. One Undo reverses it all."
    :width="860"
    @update:open="emit('close')"
  >
    <div class="moment">
      <UiField label="New plan start">
        <MomentInput :value="now" :calendar="input.calendar" @enter="now = $event" />
      </UiField>
      <label v-if="!isBreakdown" class="row down">
        <input v-model="down.isDown" type="checkbox" />
        {{ machineNames.length > 1 ? 'A' : 'The' }} machine is down
      </label>
      <template v-if="down.isDown">
        <UiField v-if="machineNames.length > 1" label="Machine that is down">
          <select v-model="down.machine">
            <option v-for="(name, index) in machineNames" :key="index" :value="index">
              {{ name }}
            </option>
          </select>
        </UiField>
        <UiField v-if="input.calendar" label="Down since">
          <MomentInput
            :value="down.from ?? now"
            :calendar="input.calendar"
            @enter="down.from = $event || null"
          />
        </UiField>
        <UiField label="Down until">
          <MomentInput
            :value="down.until"
            :calendar="input.calendar"
            @enter="down.until = $event"
          />
        </UiField>
      </template>
    </div>
    <UiBanner v-if="!replanned" :tone="down.isDown && down.until === '' ? 'info' : 'danger'">{{
      result
    }}</UiBanner>
    <UiBanner v-else-if="losses" tone="warning">{{ losses }}</UiBanner>
    <UiBanner v-if="listedOpen.length > 0" tone="info">
      {{ countOf(listedOpen.length, 'job', locale) }} should have ended, but the last import still
      listed {{ listedOpen.length > 1 ? 'them' : 'it' }} as open.
      <template #actions><UiButton @click="tickListedOpen">Tick as finished</UiButton></template>
    </UiBanner>
    <UiBanner v-if="isOtherPublished" tone="warning">
      These times are from the run on screen. To go by the published plan, open it under Runs first.
    </UiBanner>
    <div ref="list" class="jobs">
      <table class="table">
        <thead>
          <tr>
            <th>Finished</th>
            <th v-if="progress.length > 1">Machine</th>
            <th class="number">Planned start</th>
            <th class="number">Planned end</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ job, isListedOpen } in listed"
            :key="job.key"
            v-memo="[finished.has(job.key), running.has(job.key), isListedOpen]"
          >
            <td>
              <label class="row">
                <input v-model="finished" type="checkbox" :value="job.key" />
                <span class="name">{{ job.id }}</span>
                <UiBadge v-if="running.has(job.key)" tone="info">Running</UiBadge>
                <UiBadge v-if="isListedOpen" tone="warning">Open in the import</UiBadge>
              </label>
            </td>
            <td v-if="job.machine">{{ job.machine }}</td>
            <td class="number">{{ format.time(job.start, 'start') }}</td>
            <td class="number">{{ format.time(job.end, edgeOfEnd(job)) }}</td>
          </tr>
        </tbody>
      </table>
      <UiButton
        v-if="jobs.length > listed.length"
        variant="ghost"
        @click="laterShown += LATER_JOBS_AT_A_TIME"
      >
        Show later jobs
      </UiButton>
    </div>
    <div class="machines">
      <RunningJobs :input="input" :machines="machines" :finished="finished" @answer="answer" />
    </div>
    <template #footer>
      <span class="spacer muted" role="status">
        {{ countOf(finished.size, 'job', locale) }} finished{{
          notBegun.length > 0
            ? `, and ${format.number(notBegun.length)} not begun that will be planned again`
            : ''
        }}
      </span>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" @click="apply">Replan</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.moment {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  align-items: end;
  gap: var(--space-3);
}

.down {
  height: var(--control-height);
}

.jobs,
.machines {
  flex: none;
  overflow-y: auto;
}

.jobs {
  height: clamp(110px, 28vh, 270px);
}

.machines {
  max-height: 25vh;
}

.name {
  overflow-wrap: anywhere;
}
</style>
