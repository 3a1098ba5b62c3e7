<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { MenuGroups } from './menu-item.ts';
import UiMenuItems from './UiMenuItems.vue';

defineProps<{ groups: MenuGroups }>();
/** Comes once the focus is back on the trigger, for an owner that wants it elsewhere. */
const emit = defineEmits<{ closed: [] }>();
const onClose = (): unknown => setTimeout(() => emit('closed'), 1);
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="onClose"
      >
        <UiMenuItems :groups="groups" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
