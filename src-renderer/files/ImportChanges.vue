<script setup lang="ts">
import { computed } from 'vue';
import type { JobRow } from '../../src-core/model/job.ts';
import type { JobChange } from '../../src-core/tables/import/6-merge/merge-jobs.ts';
import type { Side } from '../../src-core/tables/import/6-merge/reconcile-job.ts';
import type { ImportPlan } from '../../src-core/tables/import/plan-import.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import UiButton from '../ui/UiButton.vue';
import { CHANGE_KINDS, changeWriter, KIND_LABELS, SIDE_LABELS } from './change-words.ts';
import { useImportStore } from './import-store.ts';

const MOST_SHOWN = 300;

const { plan } = defineProps<{ plan: ImportPlan }>();
const imports = useImportStore();
const scenarios = useScenarioStore();
const preferences = usePreferences();

const groups = computed(() =>
  CHANGE_KINDS.map((kind) => ({
    kind,
    changes: plan.changes.filter((change) => change.kind === kind),
  })).filter(({ changes }) => changes.length > 0),
);
const jobs = computed(
  () =>
    new Map(
      [...scenarios.input.jobs, ...plan.rows.map(({ values }) => values as JobRow)].map((job) => [
        job.id,
        job,
      ]),
    ),
);
const describe = computed(() => changeWriter(preferences.locale));

function decide(changes: readonly JobChange[], side: Side): void {
  const decided = changes.map(({ id }) => [id, side] as const);
  imports.change({ decisions: new Map([...(imports.draft?.decisions ?? []), ...decided]) });
}
</script>

<template>
  <div class="changes" tabindex="0" role="region" aria-label="Changes">
    <p v-if="groups.length === 0" class="none muted">
      The file changes no job. What you typed stays as it is.
    </p>
    <section v-for="{ kind, changes } in groups" :key="kind" :aria-label="KIND_LABELS[kind]">
      <div class="row heading">
        <h3 class="spacer">{{ KIND_LABELS[kind] }} ({{ changes.length }})</h3>
        <template v-if="changes.length > 1">
          <span class="muted small">For all:</span>
          <UiButton
            v-for="(label, side) in SIDE_LABELS[kind]"
            :key="side"
            variant="ghost"
            @click="decide(changes, side)"
            >{{ label }}</UiButton
          >
        </template>
      </div>
      <table class="table">
        <tbody>
          <tr v-for="(change, at) in changes.slice(0, MOST_SHOWN)" :key="at">
            <th scope="row">{{ change.id }}</th>
            <td class="what">
              <div v-for="line in describe(change, jobs.get(change.id))" :key="line">
                {{ line }}
              </div>
            </td>
            <td>
              <select
                :aria-label="`What to do with ${change.id}`"
                :value="change.side"
                @change="decide([change], ($event.target as HTMLSelectElement).value as Side)"
              >
                <option v-for="(label, side) in SIDE_LABELS[kind]" :key="side" :value="side">
                  {{ label }}
                </option>
              </select>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="changes.length > MOST_SHOWN" class="none muted">
        And {{ changes.length - MOST_SHOWN }} more.
      </p>
    </section>
  </div>
</template>

<style scoped>
.changes {
  flex: 1;
  overflow: auto;
  min-height: 120px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.heading {
  min-height: 32px;
  padding-inline: var(--space-2);
  background: var(--background);
}

.table :is(th, td) {
  position: static;
  padding-block: 2px;
}

.table th {
  white-space: nowrap;
}

.table .what {
  width: 100%;
  white-space: normal;
  overflow-wrap: anywhere;
}

select {
  width: 150px;
}

.none {
  padding: var(--space-3);
}
</style>
