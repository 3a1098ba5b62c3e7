<script setup lang="ts">
import { computed } from 'vue';

const { name } = defineProps<{ name: string }>();

/** Order numbers differ at their ends, so a long name loses its start, unless it begins with one. */
const keepsEnd = computed(() => !/^\S*\d\S*\s/.test(name) && /\d/.test(name));
</script>

<template>
  <span class="name truncate" :class="{ 'keeps-end': keepsEnd }" :title="name"
    ><bdi>{{ name }}</bdi></span
  >
</template>

<style scoped>
.name {
  display: block;
}

.keeps-end {
  direction: rtl;
  text-align: left;
}
</style>
