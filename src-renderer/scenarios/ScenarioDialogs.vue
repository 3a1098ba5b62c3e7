<script setup lang="ts">
import { ref } from 'vue';
import type { CommandId } from '../../src-core/contract/commands.ts';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import { useCommand } from '../state/window/use-command.ts';
import UiDialog from '../ui/UiDialog.vue';
import DeletedDialog from './DeletedDialog.vue';
import NewScenarioDialog from './NewScenarioDialog.vue';
import RenameDialog from './RenameDialog.vue';
import SampleCards from './SampleCards.vue';
import { deleteScenario, duplicateScenario } from './scenario-actions.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';

const scenarios = useScenarioStore();
const showsSamples = ref(false);

function bindToCurrent(id: CommandId, run: (scenario: ScenarioSummary) => unknown): void {
  useCommand(
    id,
    () => scenarios.current && run(scenarios.current),
    () => scenarios.current !== null,
  );
}

useCommand('scenario.samples', () => (showsSamples.value = true));
bindToCurrent('scenario.save', () => scenarios.flush());
bindToCurrent('scenario.duplicate', duplicateScenario);
bindToCurrent('scenario.delete', deleteScenario);
</script>

<template>
  <NewScenarioDialog />
  <RenameDialog />
  <DeletedDialog />
  <UiDialog
    v-model:open="showsSamples"
    title="Open a sample"
    description="It is added to your scenarios and optimised at once."
    :width="720"
  >
    <SampleCards @chosen="showsSamples = false" />
  </UiDialog>
</template>
