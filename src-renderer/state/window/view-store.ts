import { defineStore } from 'pinia';
import { ref } from 'vue';

export const VIEWS = ['jobs', 'plan', 'costs', 'runs', 'report', 'setup'] as const;
export type View = (typeof VIEWS)[number];

export const useViewStore = defineStore('view', () => ({ view: ref<View>('jobs') }));
