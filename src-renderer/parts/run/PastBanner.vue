<script setup lang="ts">
import { computed } from 'vue';
import { MINUTE } from '../../../src-core/calendar/wall-time.ts';
import { countWords } from '../../../src-core/format/job-words.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import { pastWork } from '../../../src-core/plans/analysis/past-work.ts';
import type { Plan } from '../../../src-core/plans/what-if/plan.ts';
import { useWhatIfStore } from '../../state/plan/what-if-store.ts';
import { useCommandStore } from '../../state/window/command-store.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import UiBanner from '../../ui/UiBanner.vue';
import UiButton from '../../ui/UiButton.vue';
import { useNow } from '../../ui/use-now.ts';

const { plan } = defineProps<{
  plan: Plan;
  /** What would plan those jobs again, such as "Optimising". */
  action: string;
}>();
const emit = defineEmits<{ replan: [] }>();

const commands = useCommandStore();
const whatIf = useWhatIfStore();
const preferences = usePreferences();
const now = useNow(() => Date.now(), MINUTE);

const format = computed(() => createFormatter(plan.input, preferences.locale));
const past = computed(() => pastWork(plan.instance, plan.schedule, now.value));

async function replan(): Promise<void> {
  emit('replan');
  whatIf.isFormOpen = false;
  whatIf.dismiss();
  await commands.run('plan.replan');
}
</script>

<template>
  <UiBanner v-if="past.length > 0" tone="warning" data-testid="past">
    <strong>{{ countWords(past.length, 'job', format) }} should have started by now.</strong>
    {{ action }} plans from {{ format.time(0, 'start') }}, as if nothing had been done since.
    <template #actions>
      <UiButton :disabled="!commands.isEnabled('plan.replan')" @click="replan"
        >Replan from now…</UiButton
      >
    </template>
  </UiBanner>
</template>
