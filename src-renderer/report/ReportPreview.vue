<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Paper } from '../../src-core/report/report-options.ts';
import { PAGE_SIZES } from '../../src-core/report/page.ts';
import type { Report } from '../../src-core/report/render-report.ts';
import { useScrollWindow, type ScrollWindow } from '../ui/use-scroll-window.ts';
import ReportPage from './ReportPage.vue';

const PIXELS_PER_POINT = 96 / 72;
const GAP = 16;
const LARGEST_ZOOM = 1.25;

const { report, paper } = defineProps<{ report: Report; paper: Paper }>();

const scroller = useTemplateRef('scroller');
const view: ScrollWindow = useScrollWindow(scroller, {
  count: () => report.pages.length,
  height: () => pitch.value,
  spare: 1,
});
const size = computed(() => ({
  width: Math.ceil(PAGE_SIZES[paper].width * PIXELS_PER_POINT),
  height: Math.ceil(PAGE_SIZES[paper].height * PIXELS_PER_POINT),
}));
const zoom = computed(() =>
  Math.min(LARGEST_ZOOM, Math.max(1, view.width.value - 2 * GAP) / size.value.width),
);
const pitch = computed(() => size.value.height * zoom.value + GAP);

defineExpose({
  goTo: (page: number): void => scroller.value?.scrollTo({ top: page * pitch.value }),
});
</script>

<template>
  <div ref="scroller" class="preview" tabindex="0" role="region" aria-label="Preview">
    <div
      class="pages"
      :style="{ width: `${size.width * zoom}px`, height: `${report.pages.length * pitch + GAP}px` }"
    >
      <ReportPage
        v-for="index in view.indexes.value"
        :key="index"
        class="page"
        :report="report"
        :index="index"
        :style="{
          top: `${GAP + index * pitch}px`,
          width: `${size.width}px`,
          height: `${size.height}px`,
          scale: zoom,
        }"
      />
    </div>
  </div>
</template>

<style scoped>
.preview {
  flex: 1;
  overflow: hidden scroll;
  outline-offset: -2px;
  background: var(--surface-muted);
}

.pages {
  position: relative;
  overflow: clip;
  margin: auto;
  overflow-clip-margin: 8px;
}

.page {
  position: absolute;
  border: 0;
  box-shadow: 0 1px 6px var(--overlay);
  color-scheme: light;
  transform-origin: 0 0;
}
</style>
