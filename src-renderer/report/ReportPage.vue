<script setup lang="ts">
import { computed } from 'vue';
import type { Report } from '../../src-core/report/render-report.ts';

const { report, index } = defineProps<{ report: Report; index: number }>();

const html = computed(() => report.render([index]));
</script>

<template>
  <!-- A frame keeps the window's styles out. The key spares the browser's history an entry for each change. -->
  <iframe
    :key="html"
    sandbox="allow-same-origin"
    scrolling="no"
    tabindex="-1"
    :title="`Page ${index + 1} of ${report.pages.length}: ${report.pages[index].title}`"
    :srcdoc="html"
  />
</template>
