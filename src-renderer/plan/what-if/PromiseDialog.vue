<script setup lang="ts">
import { endOfWork } from '../../../src-core/plans/analysis/plan-figures.ts';
import { checkMachines } from '../../../src-core/check/check-machines.ts';
import { computed, reactive, ref } from 'vue';
import { createCellText } from '../../../src-core/edit/cell-text.ts';
import { instantText } from '../../../src-core/edit/date-text.ts';
import { unusedName } from '../../../src-core/edit/unused-name.ts';
import { MINUTE } from '../../../src-core/calendar/wall-time.ts';
import { checkJob, jobSettings } from '../../../src-core/check/check-job.ts';
import { nextJobKey, type JobField } from '../../../src-core/model/job.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { newOrderRow, type NewOrder } from '../../../src-core/plans/what-if/promise-order.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import UiButton from '../../ui/UiButton.vue';
import UiDialog from '../../ui/UiDialog.vue';
import PastBanner from '../../parts/run/PastBanner.vue';
import UiField from '../../ui/UiField.vue';
import { useWhatIfStore } from '../../state/plan/what-if-store.ts';

const { plan } = defineProps<{ plan: Plan }>();

const whatIf = useWhatIfStore();
const preferences = usePreferences();
const { calendar, jobs } = plan.input;
const takenIds = new Set(jobs.map(({ id }) => id));
const families = [...new Set(plan.instance.jobs.map(({ family }) => family))]
  .filter(Boolean)
  .sort();
const cells = createCellText({ locale: preferences.locale, calendar });
const example = calendar ? `Such as ${cells.show(calendar.start, 'due')}` : '';

/** While the plan is under way, a new order cannot start in the part that has passed. */
function releaseNow(): string {
  const { workingTime } = plan.instance;
  const now = Math.ceil(Date.now() / (15 * MINUTE)) * 15 * MINUTE;
  const end = endOfWork(plan.schedule) ?? 0;
  if (!workingTime || now <= workingTime.toInstant(0, 'start')) return '';
  if (now > workingTime.toInstant(end, 'end')) return '';
  return cells.spell(instantText(now, workingTime.clock), 'release');
}

const typed = reactive({
  id: unusedName('New order', takenIds),
  maxDuration: '',
  release: releaseNow(),
  due: '',
  family: '',
  machines: '',
});
const wasSubmitted = ref(false);

const order = computed((): NewOrder => ({
  key: nextJobKey(jobs),
  id: typed.id.trim(),
  maxDuration: cells.read(typed.maxDuration, 'maxDuration'),
  release: cells.read(typed.release, 'release'),
  due: cells.read(typed.due, 'due'),
  family: typed.family || undefined,
  machines: typed.machines || undefined,
}));
const checked = computed(() => {
  const { workingTime } = plan.instance;
  const { setups } = checkMachines(plan.input, workingTime);
  return checkJob(newOrderRow(plan, order.value), jobSettings(plan.input), workingTime, setups);
});
const issues = computed(() => {
  const found = checked.value.issues;
  const repeated = { field: 'id', message: 'Another job has this name.' } as const;
  return takenIds.has(order.value.id) ? [repeated, ...found] : found;
});

function errorIn(...fields: JobField[]): string | undefined {
  if (!wasSubmitted.value) return undefined;
  return issues.value.find(({ field }) => fields.includes(field))?.message;
}

async function submit(): Promise<void> {
  wasSubmitted.value = true;
  const { job } = checked.value;
  if (!job || issues.value.length > 0) return;
  whatIf.isFormOpen = false;
  await whatIf.askPromise(order.value, order.value.due === undefined ? null : job.due);
}
</script>

<template>
  <UiDialog
    v-model:open="whatIf.isFormOpen"
    title="When could a new order be promised?"
    description="You will see the dates on offer and what each does to the plan. Nothing changes until you accept one."
    :width="560"
    @submit="submit"
  >
    <PastBanner :plan="plan" action="Finding dates now" />
    <div class="fields">
      <UiField label="Name" :error="errorIn('id')">
        <input v-model="typed.id" :maxlength="LIMITS.textLength" />
      </UiField>
      <UiField
        :label="calendar ? `Duration in ${calendar.unit}` : 'Duration'"
        :error="errorIn('maxDuration', 'baseDuration', 'noPause')"
      >
        <input v-model="typed.maxDuration" inputmode="decimal" />
      </UiField>
      <UiField label="Release" hint="Empty means at the plan start." :error="errorIn('release')">
        <input v-model="typed.release" :placeholder="example" />
      </UiField>
      <UiField label="Wanted by" hint="Empty means as soon as possible." :error="errorIn('due')">
        <input v-model="typed.due" :placeholder="example" />
      </UiField>
      <UiField
        v-if="families.length > 0"
        label="Family"
        hint="With none, no changeover is counted."
      >
        <select v-model="typed.family">
          <option value="">None</option>
          <option v-for="family in families" :key="family" :value="family">{{ family }}</option>
        </select>
      </UiField>
      <UiField v-if="plan.instance.machines.length > 1" label="Machine">
        <select v-model="typed.machines">
          <option value="">Any</option>
          <option v-for="{ name } in plan.instance.machines" :key="name" :value="name">
            {{ name }}
          </option>
        </select>
      </UiField>
    </div>
    <template #footer>
      <UiButton @click="whatIf.isFormOpen = false">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Find dates</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}
</style>
