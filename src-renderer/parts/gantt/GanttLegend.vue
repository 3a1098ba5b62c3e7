<script setup lang="ts">
import { isUsed } from '../../../src-core/model/job.ts';
import { ref } from 'vue';
import { hasChangeovers, type ScenarioInput } from '../../../src-core/model/scenario.ts';
import { useMedia } from '../../ui/use-media.ts';
import type { Colouring } from './colouring.ts';

/** Each row names its own group, so a long list adds nothing. */
const MOST_GROUPS = 12;

defineProps<{ input: ScenarioInput; colouring?: Colouring; lanesOnly: boolean }>();

const isOffTheClock = ({ lateness, machines = [] }: ScenarioInput): boolean =>
  lateness !== 'clock' &&
  machines.every(({ shifts, exceptions }) => !shifts && !exceptions?.length);

const isShort = useMedia('(height < 600px)');
const wantsMarks = ref(false);
</script>

<template>
  <ul class="legend muted" aria-label="Legend">
    <li v-if="$slots.default"><slot /></li>
    <template v-if="colouring">
      <li v-for="{ name, fill } in colouring.groups.slice(0, MOST_GROUPS)" :key="name">
        <i class="group" :style="{ background: fill }" /><span class="truncate">{{
          name || 'None'
        }}</span>
      </li>
      <li v-if="colouring.groups.length > MOST_GROUPS">
        and {{ colouring.groups.length - MOST_GROUPS }} more
      </li>
    </template>
    <template v-else>
      <li><i style="background: var(--early)" />Early</li>
      <li><i style="background: var(--on-time)" />On time</li>
      <li><i style="background: var(--late)" />Late</li>
    </template>
    <li v-if="isShort">
      <button type="button" :aria-expanded="wantsMarks" @click="wantsMarks = !wantsMarks">
        Other marks
      </button>
    </li>
    <template v-if="!isShort || wantsMarks">
      <template v-if="lanesOnly">
        <li><i class="flag" />Late job</li>
        <li><i class="moved" />Moved</li>
      </template>
      <template v-else>
        <li><i class="window" />Release to due</li>
        <li><i class="saved" />Time saved</li>
      </template>
      <li v-if="hasChangeovers(input)"><i class="changeover" />Changeover</li>
      <li><i class="locked" />Locked</li>
      <li v-if="isUsed('latestEnd', input.jobs)"><i class="latest" />Latest end</li>
      <li v-if="input.calendar">
        <i class="break" />{{
          isOffTheClock(input) ? 'Not working (not counted as early or late)' : 'Not working'
        }}
      </li>
    </template>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  margin: 0;
  padding: 2px var(--space-4);
  border-top: 1px solid var(--border);
  font-size: 11px;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

li:empty {
  display: none;
}

span {
  max-width: 100px;
}

button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
}

.group {
  border: 1px solid var(--text-muted);
}

i {
  flex: none;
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

.flag {
  border: 1px solid var(--text-muted);
  background: linear-gradient(to top right, transparent 62%, var(--text) 0);
}

.moved {
  border-bottom: 2.5px solid var(--text);
  border-radius: 0;
}

.locked {
  border: 2px solid var(--text);
}

.latest {
  width: 6px;
  height: 12px;
  border: 2px solid var(--text);
  border-left: 0;
  border-radius: 0;
}

.break {
  background: color-mix(in srgb, var(--border-strong) 45%, transparent);
}
</style>
