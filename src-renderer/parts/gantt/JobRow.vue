<script setup lang="ts">
import { ArrowUpDown, Lock } from '@lucide/vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { punctualityWords } from '../../../src-core/format/job-words.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import UiJobName from '../../ui/UiJobName.vue';
import type { Group } from './colouring.ts';
import { punctualityOf } from './job-facts.ts';
import { MOST_GROUP_WIDTH } from './label-width.ts';

defineProps<{
  position: number;
  job: Job;
  planned: ScheduledJob;
  format: Formatter;
  group?: Group;
  /** The planner's own columns, in one line. */
  details: string;
  isMarked: boolean;
  isSelected: boolean;
  /** A held job cannot be dropped here. */
  isRefused: boolean;
}>();
</script>

<template>
  <div
    class="job"
    :class="{ refused: isRefused }"
    role="option"
    :aria-selected="isSelected"
    :aria-posinset="position + 1"
  >
    <div class="label">
      <span class="position number muted">{{ position + 1 }}</span>
      <UiJobName :name="job.id" data-testid="job-name" />
      <Lock v-if="job.lock" :size="12" role="img" aria-label="locked" aria-hidden="false" />
      <ArrowUpDown v-if="isMarked" :size="12" role="img" aria-label="moved" aria-hidden="false" />
      <span
        v-if="group?.name"
        class="group truncate muted small"
        :style="{ '--swatch': group.fill, maxWidth: `${MOST_GROUP_WIDTH + 14}px` }"
        :title="group.name"
        >{{ group.name }}</span
      >
      <span v-if="details" class="details truncate muted" :title="details">{{ details }}</span>
      <span class="ends number" :class="punctualityOf(planned)">
        {{ punctualityWords({ ...planned, job }, format) }}
      </span>
      <span v-if="planned.machine" class="machine truncate muted small" :title="planned.machine">{{
        planned.machine
      }}</span>
    </div>
  </div>
</template>

<style scoped>
.job {
  position: absolute;
  width: 100%;
  border-bottom: 1px solid color-mix(in srgb, var(--border) 50%, transparent);
}

.job:hover {
  background: var(--surface-muted);
}

.job.refused {
  background: var(--danger-soft);
  box-shadow: inset 0 0 0 1px var(--danger);
}

.job[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
  font-weight: 600;
}

.label {
  display: flex;
  align-items: center;
  gap: 6px;
  width: var(--label-width);
  height: 100%;
  padding: 0 var(--space-2);
  border-right: 1px solid var(--border);
}

.position {
  flex: none;
  width: var(--position-width);
  font-size: 11px;
}

.group {
  /* It gives way before the name does. */
  flex-shrink: 10000;
  min-width: 10px;
}

.group::before {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: var(--space-1);
  border: 1px solid var(--text-muted);
  border-radius: 2px;
  background: var(--swatch);
  content: '';
}

/* It takes only the room that the name leaves. */
.details {
  flex: 1 1 0;
  font-size: var(--text-sm);
  font-weight: 400;
}

.ends {
  margin-left: auto;
  color: var(--text-muted);
  font-size: var(--text-sm);
}

.machine {
  flex: none;
  width: var(--machine-width);
  margin-left: var(--space-1);
}

.late {
  color: var(--late);
  font-weight: 600;
}
</style>
