<script setup lang="ts">
import { ref } from 'vue';
import { COMMANDS } from '../../src-core/contract/commands.ts';
import UiDialog from '../ui/UiDialog.vue';
import { describeShortcut } from '../state/window/shortcuts.ts';
import { useCommand } from '../state/window/use-command.ts';

const SECTIONS = {
  Menus: Object.values(COMMANDS).flatMap(({ label, shortcut }) =>
    shortcut ? [[label.replace('…', ''), shortcut]] : [],
  ),
  'Job grid': [
    ['Edit the cell', 'F2 or Enter'],
    ['Leave it unchanged', 'Escape'],
    ['Select a block', 'Shift+Arrow'],
    ['Select to the edge', 'CmdOrCtrl+Shift+Arrow'],
    ['Select the row', 'Shift+Space'],
    ['Select the column', 'CmdOrCtrl+Space'],
    ['Select everything', 'CmdOrCtrl+A'],
    ['Cut, copy, paste', 'CmdOrCtrl+X, C, V'],
    ['Empty the cells', 'Delete'],
    ['Move rows up or down', 'Alt+Up, Down'],
    ['Menu for the selection', 'Shift+F10'],
    ['Sort, on a heading', 'Enter'],
    ['Filter, on a heading', 'Alt+Down'],
    ['Leave the grid', 'Escape, then Tab'],
  ],
  'Gantt chart': [
    ['Select a job', 'Up, Down'],
    ['Move it one place', 'Alt+Up, Down'],
    ['Pick it up or drop it', 'Space'],
    ['In the lanes, move it along', 'Alt+Left, Right'],
    ['In the lanes, change its machine', 'Alt+Up, Down'],
    ['Put it back', 'Escape'],
    ['Pan', 'Left, Right'],
    ['Zoom in, zoom out', '+, −'],
    ['Fit the whole plan', '0'],
  ],
};

const open = ref(false);
useCommand('help.shortcuts', () => (open.value = true));
</script>

<template>
  <UiDialog v-model:open="open" title="Keyboard shortcuts" :width="960">
    <div class="sections" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="(entries, title) in SECTIONS" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <div v-for="[action, keys] in entries" :key="action" class="row">
            <dt class="spacer">{{ action }}</dt>
            <dd>
              <kbd>{{ describeShortcut(keys) }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
  </UiDialog>
</template>

<style scoped>
.sections {
  display: grid;
  grid-template-columns: 1fr 1fr 0.8fr;
  gap: var(--space-5);
  outline: none;
}

dl {
  margin: var(--space-1) 0 0;
}

.row {
  padding: 3px 0;
  border-top: 1px solid var(--border);
}

dd {
  margin: 0;
}
</style>
