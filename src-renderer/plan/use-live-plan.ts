import { computed, type Ref } from 'vue';
import { NEXT_MACHINE, orderFromKeys } from '../../src-core/model/order.ts';
import { scheduleShop, toShop } from '../../src-core/solver/index.ts';
import type { Plan } from '../../src-core/plans/what-if/plan.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useThrottled } from '../ui/use-throttled.ts';

const LEAST_REST_MS = 300;

/** The best plan so far of the solve under way. Only its order is sent, and is timed here. */
export function useLivePlan(): Readonly<Ref<Plan | null>> {
  const runs = useRunStore();
  const instance = computed(() => runs.live?.instance);
  const shop = computed(() => instance.value && toShop(instance.value));

  const latest = useThrottled(
    () => runs.live?.order,
    (keys): Plan | null => {
      if (!keys || !runs.live || !shop.value) return null;
      const { input, instance } = runs.live;
      const order = orderFromKeys(instance, keys);
      const isWhole = order.filter((job) => job !== NEXT_MACHINE).length === instance.jobs.length;
      const schedule = isWhole && scheduleShop(shop.value, order);
      return schedule ? { input, instance, schedule } : null;
    },
    LEAST_REST_MS,
  );
  return computed(() => (latest.value?.instance === instance.value ? latest.value : null));
}
