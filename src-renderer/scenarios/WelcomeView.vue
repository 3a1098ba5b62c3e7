<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue';
import { useCommandStore } from '../state/window/command-store.ts';
import UiButton from '../ui/UiButton.vue';
import SampleCards from './SampleCards.vue';

const commands = useCommandStore();
</script>

<template>
  <div class="welcome">
    <div class="stack page">
      <h1 class="row">
        <img src="../../resources/icons/icon.svg" alt="" width="40" height="40" /> Welcome to
        Dueline
      </h1>
      <p class="muted lead">
        List the jobs for your bottleneck machine. Dueline finds the order, the times and the speeds
        that cost least, and proves how close to the best its plan is.
      </p>
      <h2>See a schedule in one click</h2>
      <SampleCards />
      <h2>Or start with your own jobs</h2>
      <div class="row">
        <UiButton variant="primary" :icon="FolderOpen" @click="commands.run('file.import')">
          Open a spreadsheet…
        </UiButton>
        <UiButton :icon="Plus" @click="commands.run('scenario.new')">New scenario…</UiButton>
        <span class="muted">You can also drop a file on this window.</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  display: flex;
  flex: 1;
  overflow-y: auto;
  padding: var(--space-5);
}

.page {
  max-width: 720px;
  margin: auto;
}

h1 {
  font-size: 26px;
}

.lead {
  font-size: var(--text-lg);
}

h2 {
  margin-top: var(--space-4);
  font-size: var(--text-md);
}
</style>
