<script setup lang="ts">
import { computed } from 'vue';
import { DuelineError } from '../../src-core/base/errors.ts';
import { familiesOf } from '../../src-core/edit/changeover-rules.ts';
import type { JobProgress } from '../../src-core/edit/progress.ts';
import { timeForPieces } from '../../src-core/edit/replan.ts';
import type { JobKey } from '../../src-core/model/job.ts';
import { hasChangeovers, type ScenarioInput } from '../../src-core/model/scenario.ts';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import type { MachineAnswers, MachineStatus } from './use-replanning.ts';

/** The shop may be a little ahead of its plan. */
const LATER_JOBS_OFFERED = 10;
const TIME_LABELS = { minutes: 'Minutes left', hours: 'Hours left', days: 'Days left' };

const { input, machines, finished } = defineProps<{
  input: ScenarioInput;
  machines: readonly MachineStatus[];
  finished: ReadonlySet<JobKey>;
}>();
const emit = defineEmits<{ answer: [machine: MachineStatus, answers: MachineAnswers] }>();

const families = familiesOf(input, usePreferences().locale);
const timeLabel = input.calendar ? TIME_LABELS[input.calendar.unit] : 'Time left';
const counted = new Set(
  input.jobs.flatMap(({ key, quantity }) => (Number(quantity) > 0 ? key : [])),
);
const isSeveral = computed(() => machines.some(({ progress }) => progress.name));

const named = (label: string, { progress }: MachineStatus): string =>
  progress.name ? `${label} on ${progress.name}` : label;
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

function candidates({ progress }: MachineStatus): JobProgress[] {
  const open = progress.jobs.filter(({ job }) => !finished.has(job.key));
  return open.slice(0, open.filter(({ state }) => state !== 'waiting').length + LATER_JOBS_OFFERED);
}

function requirePositive(amount: number | null): void {
  if (amount !== null && amount <= 0)
    throw new DuelineError(
      'bad-input',
      'What is left must be above 0. Tick the job if it is finished.',
    );
}

function enterTime(machine: MachineStatus, time: number | null): void {
  requirePositive(time);
  emit('answer', machine, { timeLeft: time ?? undefined, piecesLeft: undefined });
}

function enterPieces(machine: MachineStatus, key: JobKey, pieces: number | null): void {
  requirePositive(pieces);
  const time = pieces === null ? null : timeForPieces(input, key, machine.index, pieces);
  emit('answer', machine, { timeLeft: time ?? undefined, piecesLeft: pieces ?? undefined });
}
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th v-if="isSeveral">Machine</th>
        <th class="job">Running now</th>
        <th class="amount">{{ timeLabel }}</th>
        <th v-if="counted.size > 0" class="amount">Or pieces left</th>
        <th class="first" title="Otherwise its rest is planned like any other job">
          Goes on first
        </th>
        <th v-if="hasChangeovers(input)">Set up for</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="machine in machines" :key="machine.index">
        <th v-if="isSeveral" scope="row" class="truncate" :title="machine.progress.name">
          {{ machine.progress.name }}
        </th>
        <td>
          <select
            :aria-label="named('Running now', machine)"
            :value="machine.running?.job.key ?? ''"
            @change="
              emit('answer', machine, { running: valueOf($event) ? Number(valueOf($event)) : null })
            "
          >
            <option value="">Nothing</option>
            <option v-for="{ job } in candidates(machine)" :key="job.key" :value="job.key">
              {{ job.id }}
            </option>
          </select>
        </td>
        <td>
          <NumberInput
            v-if="machine.timeLeft !== null"
            is-duration
            :aria-label="named(timeLabel, machine)"
            :value="Number(machine.timeLeft.toPrecision(4))"
            @enter="enterTime(machine, $event)"
          />
        </td>
        <td v-if="counted.size > 0">
          <NumberInput
            v-if="machine.running && counted.has(machine.running.job.key)"
            :aria-label="named('Pieces left', machine)"
            :value="machine.running.piecesLeft ?? null"
            @enter="enterPieces(machine, machine.running.job.key, $event)"
          />
        </td>
        <td>
          <input
            v-if="machine.running"
            type="checkbox"
            :aria-label="named('Goes on first', machine)"
            :checked="machine.running.goesOnFirst"
            @change="emit('answer', machine, { goesOnFirst: !machine.running.goesOnFirst })"
          />
        </td>
        <td v-if="hasChangeovers(input)">
          <select
            :aria-label="named('Set up for', machine)"
            :value="machine.family"
            :disabled="machine.running?.goesOnFirst"
            @change="emit('answer', machine, { family: valueOf($event) })"
          >
            <option value="">Any family</option>
            <option v-for="name in families" :key="name" :value="name">{{ name }}</option>
          </select>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}

.job {
  width: 26%;
}

.amount,
.first {
  width: 108px;
}

.table td {
  padding-block: 3px;
}

select,
td > .number {
  width: 100%;
}
</style>
