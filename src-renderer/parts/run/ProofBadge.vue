<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import { gapWords, proofHeadline, type Proof } from '../../../src-core/format/gap-words.ts';
import UiBadge from '../../ui/UiBadge.vue';

const { proof, format } = defineProps<{ proof?: Proof; isProposal?: boolean; format: Formatter }>();

const headline = computed(() => proof && proofHeadline(proof, format));
</script>

<template>
  <UiBadge v-if="isProposal" tone="info">Proposal</UiBadge>
  <UiBadge
    v-else-if="proof && headline"
    :tone="proof.status === 'optimal' ? 'success' : 'neutral'"
    :title="gapWords(proof, format)"
  >
    {{ headline }}
  </UiBadge>
</template>
