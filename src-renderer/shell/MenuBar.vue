<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui';
import { onScopeDispose, useTemplateRef } from 'vue';
import { MENUS } from '../../src-core/contract/commands.ts';
import UiMenuItems from '../ui/UiMenuItems.vue';
import { useCommandStore } from '../state/window/command-store.ts';
import { shortcutOf } from '../state/window/shortcuts.ts';

const commands = useCommandStore();
const bar = useTemplateRef('bar');

function focusOnF10(event: KeyboardEvent): void {
  if (shortcutOf(event) !== 'F10') return;
  event.preventDefault();
  bar.value?.querySelector('button')?.focus();
}

window.addEventListener('keydown', focusOnF10);
onScopeDispose(() => window.removeEventListener('keydown', focusOnF10));
</script>

<template>
  <nav ref="bar" aria-label="Menu bar">
    <MenubarRoot class="bar" loop>
      <MenubarMenu v-for="menu in MENUS" :key="menu.label" :value="menu.label">
        <MenubarTrigger class="trigger">{{ menu.label }}</MenubarTrigger>
        <MenubarPortal>
          <MenubarContent class="menu" align="start" :side-offset="2" loop>
            <UiMenuItems :groups="menu.groups.map((group) => group.map(commands.menuItem))" />
          </MenubarContent>
        </MenubarPortal>
      </MenubarMenu>
    </MenubarRoot>
  </nav>
</template>

<style scoped>
.bar {
  display: flex;
  padding: 2px var(--space-2);
  border-bottom: 1px solid var(--border);
}

.bar :deep(.trigger) {
  height: 24px;
  padding: 0 var(--space-2);
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: none;
}

.bar :deep(.trigger:is(:hover, [data-state='open'])) {
  background: var(--surface-hover);
}
</style>
