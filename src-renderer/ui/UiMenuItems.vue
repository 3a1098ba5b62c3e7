<script setup lang="ts">
import { DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui';
import type { MenuGroups } from './menu-item.ts';

defineProps<{ groups: MenuGroups }>();
</script>

<template>
  <template v-for="(group, index) in groups" :key="index">
    <DropdownMenuSeparator v-if="index > 0" class="menu-separator" />
    <DropdownMenuItem
      v-for="item in group"
      :key="item.label"
      class="menu-item"
      :disabled="item.disabled"
      @select="item.run()"
    >
      {{ item.label }}
      <kbd v-if="item.shortcut" aria-hidden="true">{{ item.shortcut }}</kbd>
    </DropdownMenuItem>
  </template>
</template>
