<script setup lang="ts">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed } from 'vue';
import { COMMANDS } from '../../src-core/contract/commands.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import UiBadge from '../ui/UiBadge.vue';
import { useCommand } from '../state/window/use-command.ts';
import { useViewStore, VIEWS, type View } from '../state/window/view-store.ts';
import { VIEW_TABS } from './views.ts';

const views = useViewStore();
const scenarios = useScenarioStore();

const mistakes = computed((): Partial<Record<View, number>> => {
  const { issues } = scenarios.checked;
  const setup = issues.filter((issue) => issue.setting).length;
  return { jobs: issues.length - setup, setup };
});

for (const view of VIEWS) useCommand(`view.${view}`, () => (views.view = view));
</script>

<template>
  <TabsRoot v-model="views.view" class="tabs">
    <TabsList aria-label="Views" class="row list">
      <TabsTrigger
        v-for="view in VIEWS"
        :key="view"
        :value="view"
        class="tab row"
        aria-controls="view"
      >
        <component :is="VIEW_TABS[view].icon" :size="15" aria-hidden="true" />
        {{ COMMANDS[`view.${view}`].label }}
        <UiBadge v-if="mistakes[view]" tone="danger" aria-hidden="true">
          {{ mistakes[view] > 99 ? '99+' : mistakes[view] }}
        </UiBadge>
      </TabsTrigger>
    </TabsList>
  </TabsRoot>
  <slot />
  <div id="view" role="tabpanel" :aria-label="COMMANDS[`view.${views.view}`].label">
    <component :is="VIEW_TABS[views.view].content" />
  </div>
</template>

<style scoped>
.tabs {
  flex: none;
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}

.list {
  gap: var(--space-1);
}

.tab {
  gap: 6px;
  height: 34px;
  padding: 0 10px;
  border: 0;
  outline-offset: -3px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
}

.tab:hover {
  color: var(--text);
}

.tab[data-state='active'] {
  box-shadow: 0 -2px 0 var(--accent) inset;
  color: var(--accent);
}

#view {
  display: flex;
  flex: 1;
  flex-direction: column;
  overflow: hidden;
  min-height: 0;
}

@media (height < 600px) {
  .tab {
    height: 28px;
  }
}
</style>
