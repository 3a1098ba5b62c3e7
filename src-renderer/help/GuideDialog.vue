<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import UiDialog from '../ui/UiDialog.vue';
import { FIRST_PAGE, GUIDE_PAGES } from './guide-pages.ts';

const emit = defineEmits<{ close: [] }>();

const article = useTemplateRef('article');
const shownFile = ref(FIRST_PAGE);
const page = computed(() => GUIDE_PAGES.find(({ file }) => file === shownFile.value));

async function goTo(address: string): Promise<void> {
  const [file, anchor = ''] = decodeURI(address).split('#');
  shownFile.value = file || shownFile.value;
  await nextTick();
  article.value?.scrollTo(0, 0);
  article.value?.querySelector(`[data-anchor="${CSS.escape(anchor)}"]`)?.scrollIntoView();
}

async function followLink(event: MouseEvent): Promise<void> {
  const address = (event.target as Element).closest('a')?.getAttribute('href');
  if (!address) return;
  event.preventDefault();
  article.value?.focus();
  await goTo(address);
}
</script>

<template>
  <UiDialog open title="Guide" :width="1040" @update:open="emit('close')">
    <div class="guide">
      <nav aria-label="Pages of the guide">
        <button
          v-for="{ file, title } in GUIDE_PAGES"
          :key="file"
          type="button"
          :aria-current="file === shownFile"
          @click="goTo(file)"
        >
          {{ title }}
        </button>
      </nav>
      <!-- eslint-disable vue/no-v-html -- Our own pages, built in. No text of a user's is among them. -->
      <article
        ref="article"
        tabindex="0"
        :aria-label="page?.title"
        @click="followLink"
        @auxclick.prevent
        v-html="page?.html"
      />
    </div>
  </UiDialog>
</template>

<style scoped src="./guide.css" />
