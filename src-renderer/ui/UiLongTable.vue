<script setup lang="ts" generic="Item">
import { computed, useTemplateRef } from 'vue';
import { useScrollWindow } from './use-scroll-window.ts';

const {
  items,
  rowHeight = 31,
  keyOf,
} = defineProps<{
  label: string;
  items: readonly Item[];
  rowHeight?: number;
  /** Keeps a row's focus with its item, where the list changes. */
  keyOf?: (item: Item) => number;
  isCurrent?: (item: Item) => boolean;
}>();
defineSlots<{ head(): unknown; row(props: { item: Item; index: number }): unknown }>();

const scroller = useTemplateRef('scroller');
const { indexes } = useScrollWindow(scroller, {
  count: () => items.length,
  height: () => rowHeight,
  spare: 8,
});
const above = computed(() => (indexes.value.at(0) ?? 0) * rowHeight);
const below = computed(() => (items.length - indexes.value.length) * rowHeight - above.value);

function reveal(index: number): void {
  const element = scroller.value;
  if (!element) return;
  const top = index * rowHeight;
  const lowest = top + 2 * rowHeight - element.clientHeight;
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, lowest));
}
defineExpose({ reveal });
</script>

<template>
  <div ref="scroller" class="scroller" tabindex="0" role="group" :aria-label="label">
    <table class="table" :aria-label="label" :aria-rowcount="items.length + 1">
      <thead>
        <tr aria-rowindex="1">
          <slot name="head" />
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" :style="{ height: `${above}px` }" />
        <tr
          v-for="index in indexes"
          :key="keyOf?.(items[index]) ?? index"
          :aria-rowindex="index + 2"
          :aria-current="isCurrent?.(items[index]) || undefined"
          :style="{ height: `${rowHeight}px` }"
        >
          <slot name="row" :item="items[index]" :index="index" />
        </tr>
        <tr aria-hidden="true" :style="{ height: `${below}px` }" />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  flex: 1;
  overflow: auto;
  min-height: 0;
  outline-offset: -2px;
  overflow-anchor: none;
  scroll-padding-top: 32px;
}

table {
  table-layout: fixed;
}

table :deep(td) {
  overflow: hidden;
  padding-block: 0;
  text-overflow: ellipsis;
  white-space: nowrap;
}

tbody tr:hover {
  background: var(--surface-muted);
}

tbody tr[aria-current] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
