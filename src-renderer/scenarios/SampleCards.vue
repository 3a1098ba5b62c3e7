<script setup lang="ts">
import { ref } from 'vue';
import type { Sample } from '../../resources/samples/sample.ts';
import { SAMPLES } from '../../resources/samples/samples.ts';
import UiBadge from '../ui/UiBadge.vue';
import { openSample } from './scenario-actions.ts';

const emit = defineEmits<{ chosen: [] }>();
const isOpening = ref(false);

async function choose(sample: Sample): Promise<void> {
  if (isOpening.value) return;
  isOpening.value = true;
  emit('chosen');
  await openSample(sample).finally(() => (isOpening.value = false));
}
</script>

<template>
  <div class="samples">
    <button
      v-for="(sample, index) in SAMPLES"
      :key="sample.name"
      type="button"
      :aria-label="sample.name"
      :aria-describedby="`sample-${index}`"
      @click="choose(sample)"
    >
      <strong>{{ sample.name }}</strong>
      <span :id="`sample-${index}`" class="muted spacer">{{ sample.description }}</span>
      <span class="row">
        <UiBadge v-for="feature in sample.features" :key="feature">{{ feature }}</UiBadge>
      </span>
    </button>
  </div>
</template>

<style scoped>
.samples {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

button {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius-lg);
  background: var(--surface);
  text-align: left;
}

button:last-child:nth-child(odd) {
  grid-column: 1 / -1;
}

button:hover {
  border-color: var(--accent);
}

strong {
  font-size: 14px;
  font-weight: 600;
}

.row {
  gap: var(--space-1);
  margin-top: var(--space-1);
}
</style>
