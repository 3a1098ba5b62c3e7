import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { JobKey } from '../../../src-core/model/job.ts';

/** The one selected job, shared by the grid and every chart. */
export const useSelectionStore = defineStore('selection', () => ({
  jobKey: ref<JobKey | null>(null),
}));
