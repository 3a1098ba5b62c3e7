import { computed, ref, watch, type Ref } from 'vue';
import { z } from 'zod';
import { useRunStore } from '../state/runs/run-store.ts';

interface ReportScope {
  /** As typed or picked, and empty for an open end. */
  firstDay: Ref<string>;
  lastDay: Ref<string>;
  /** Why the period is not used, or empty. */
  periodProblem: Readonly<Ref<string>>;
  /** Empty for a plan of one machine. */
  allMachines: Readonly<Ref<string[]>>;
  /** Empty for all. */
  machines: Ref<string[]>;
  /** As much of it as the run on screen can meet. */
  chosen: Readonly<Ref<{ firstDay?: string; lastDay?: string; machines?: string[] }>>;
}

/** The period and the machines to print. They are not stored: next week's printout must not silently be this week's. */
export function useReportScope(): ReportScope {
  const runs = useRunStore();
  const [firstDay, lastDay, wanted] = [ref(''), ref(''), ref<string[]>([])];

  const allMachines = computed(() => {
    const names = runs.shownInstance?.machines.map(({ name }) => name) ?? [];
    return names.length > 1 ? names : [];
  });
  const machines = computed({
    get: () => allMachines.value.filter((name) => wanted.value.includes(name)),
    set: (names) => (wanted.value = names),
  });
  const periodProblem = computed(() => {
    const days = [firstDay.value, lastDay.value];
    const wrong = days.find(
      (day) => day !== '' && !(z.iso.date().safeParse(day).success && day >= '1900'),
    );
    if (wrong !== undefined) return `“${wrong}” is not a day.`;
    return lastDay.value && lastDay.value < firstDay.value
      ? 'The period ends before it begins.'
      : '';
  });
  const chosen = computed(() => ({
    ...(runs.shown?.input.calendar &&
      !periodProblem.value && {
        firstDay: firstDay.value || undefined,
        lastDay: lastDay.value || undefined,
      }),
    ...(machines.value.length > 0 && { machines: machines.value }),
  }));

  watch(
    () => runs.shown?.scenarioId,
    () => {
      firstDay.value = lastDay.value = '';
      wanted.value = [];
    },
  );
  return { firstDay, lastDay, periodProblem, allMachines, machines, chosen };
}
