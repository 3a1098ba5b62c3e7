<script setup lang="ts">
import { PanelLeft, Redo2, Undo2 } from '@lucide/vue';
import SaveState from '../scenarios/SaveState.vue';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import SolveBar from '../solve/SolveBar.vue';
import UiButton from '../ui/UiButton.vue';
import { useCommandStore } from '../state/window/command-store.ts';

const scenarios = useScenarioStore();
const commands = useCommandStore();
</script>

<template>
  <div class="header row">
    <UiButton
      variant="ghost"
      :icon="PanelLeft"
      label="Show or hide scenarios"
      @click="commands.run('view.sidebar')"
    />
    <h1
      class="truncate"
      :title="scenarios.current?.name"
      @dblclick="commands.run('scenario.rename')"
    >
      {{ scenarios.current?.name }}
    </h1>
    <SaveState />
    <span class="spacer" />
    <UiButton
      variant="ghost"
      :icon="Undo2"
      label="Undo"
      :disabled="!commands.isEnabled('edit.undo')"
      @click="commands.run('edit.undo')"
    />
    <UiButton
      variant="ghost"
      :icon="Redo2"
      label="Redo"
      :disabled="!commands.isEnabled('edit.redo')"
      @click="commands.run('edit.redo')"
    />
    <SolveBar />
  </div>
</template>

<style scoped>
.header {
  flex: none;
  height: 46px;
  padding: var(--space-1) var(--space-4) 0 var(--space-3);
  background: var(--surface);
}

h1 {
  font-size: 16px;
}

@media (height < 600px) {
  .header {
    height: 34px;
  }
}
</style>
