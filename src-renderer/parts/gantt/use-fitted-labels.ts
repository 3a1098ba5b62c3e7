import { computed, type Ref } from 'vue';
import type { Formatter } from '../../../src-core/format/formatter.ts';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import { useTheme } from '../../state/window/theme-store.ts';
import type { Colouring } from './colouring.ts';
import { fittedLabelWidth, machineColumnWidth } from './label-width.ts';

const DETAILS_SAMPLED = 200;

interface Labelled {
  instance(): Instance;
  colouring(): Colouring | undefined;
  details: Readonly<Ref<JobDetails>>;
  format: Readonly<Ref<Formatter>>;
}

/** The widths at which the rows' labels are not cut: the machine's column, and the whole with it. */
export function useFittedLabels({ instance, colouring, details, format }: Labelled): {
  machineWidth: Readonly<Ref<number>>;
  fittedWidth: Readonly<Ref<number>>;
} {
  const theme = useTheme();
  const names = computed(() => instance().jobs.map(({ id }) => id));
  const detailLines = computed(() =>
    names.value.slice(0, DETAILS_SAMPLED).map((id) => details.value.line(id)),
  );
  const machineWidth = computed(() =>
    machineColumnWidth(
      instance().machines.map(({ name }) => name),
      theme.colours.font,
    ),
  );
  const fittedWidth = computed(
    () =>
      machineWidth.value +
      fittedLabelWidth(
        names.value,
        colouring()?.groups.map(({ name }) => name) ?? [],
        detailLines.value,
        format.value,
        theme.colours.font,
      ),
  );
  return { machineWidth, fittedWidth };
}
