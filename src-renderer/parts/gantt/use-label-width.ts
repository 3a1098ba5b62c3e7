import { computed, shallowRef, type Ref } from 'vue';
import { z } from 'zod';
import { clamp } from '../../../src-core/base/clamp.ts';
import { usePreferences } from '../../state/window/preferences-store.ts';
import { LEAST_LABEL_WIDTH, MOST_LABEL_SHARE } from './label-width.ts';

interface LabelWidth {
  width: Readonly<Ref<number>>;
  most: Readonly<Ref<number>>;
  drag(width: number): void;
  choose(width: number | null): void;
}

/** The width of the names' column: the planner's choice, which all charts share, or else `fitted`. */
export function useLabelWidth(
  fitted: Readonly<Ref<number>>,
  room: Readonly<Ref<number>>,
): LabelWidth {
  const chosen = usePreferences().remembered('ganttLabelWidth', z.int().nullable(), null);
  const dragged = shallowRef<number | null>(null);
  const most = computed(() => Math.round(MOST_LABEL_SHARE.dragged * room.value));
  const width = computed(() => {
    const unasked = Math.min(fitted.value, Math.round(MOST_LABEL_SHARE.fitted * room.value));
    return clamp(dragged.value ?? chosen.value ?? unasked, LEAST_LABEL_WIDTH, most.value);
  });

  return {
    width,
    most,
    drag: (next) => void (dragged.value = next),
    choose(next): void {
      chosen.value = next;
      dragged.value = null;
    },
  };
}
