<script setup lang="ts">
import { hasChangeovers, type ScenarioInput } from '../../../src-core/model/scenario.ts';

defineProps<{ input: ScenarioInput }>();
</script>

<template>
  <ul class="legend muted" aria-label="Legend">
    <li><i style="background: var(--early)" />Early</li>
    <li><i style="background: var(--on-time)" />On time</li>
    <li><i style="background: var(--late)" />Late</li>
    <li><i class="window" />Release to due</li>
    <li><i class="saved" />Time saved</li>
    <li v-if="hasChangeovers(input)"><i class="changeover" />Changeover</li>
    <li><i class="locked" />Locked</li>
    <li v-if="input.calendar"><i class="break" />Not working (not counted as early or late)</li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  margin: 0;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--border);
  font-size: 11px;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

i {
  width: 12px;
  height: 10px;
  border-radius: 2px;
}

.window {
  position: relative;
  width: 20px;
  height: 6px;
  margin-right: var(--space-1);
  border-left: 1.5px solid var(--text-muted);
  border-radius: 0;
  background: var(--border);
}

.window::after {
  position: absolute;
  right: -3px;
  width: 6px;
  height: 6px;
  background: var(--text);
  content: '';
  rotate: 45deg;
}

.saved {
  border: 1px dashed var(--cost-speedup);
  background: color-mix(in srgb, var(--cost-speedup) 25%, transparent);
}

.changeover {
  background: linear-gradient(140deg, transparent 46%, var(--surface) 0 54%, transparent 0)
    var(--cost-changeover);
}

.locked {
  border: 2px solid var(--text);
}

.break {
  background: color-mix(in srgb, var(--border-strong) 45%, transparent);
}
</style>
