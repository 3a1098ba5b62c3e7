import { computed, type Ref } from 'vue';
import type { JobDetails } from '../../../src-core/format/job-details.ts';
import type { Job } from '../../../src-core/model/instance.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import type { ScheduledJob } from '../../../src-core/model/schedule.ts';
import { useSelectionStore } from '../../state/window/selection-store.ts';
import type { LaneJobs } from './draw-lane.ts';

interface LaneSource {
  jobs: readonly ScheduledJob[];
  byKey: ReadonlyMap<JobKey, Job>;
  details: JobDetails;
  marked: ReadonlySet<JobKey> | undefined;
  lanesOnly: boolean;
}

/** Names that lose their ends look alike. So a narrow bar shows its row's number, or with no rows the end of its first word. */
export function useLaneJobs(source: () => LaneSource): Readonly<Ref<LaneJobs>> {
  const selection = useSelectionStore();
  return computed((): LaneJobs => {
    const { jobs, byKey, details, marked, lanesOnly } = source();
    const known = { byKey, selected: selection.jobKey ?? undefined };
    if (!lanesOnly) return { ...known, shortNames: (job) => [String(jobs.indexOf(job) + 1)] };
    return {
      ...known,
      shortNames: ({ id }) => [4, 3].map((count) => `…${id.split(' ')[0].slice(-count)}`),
      notes: {
        marked,
        details: ({ id, key }) => details.line(id) || (byKey.get(key)?.family ?? ''),
      },
    };
  });
}
