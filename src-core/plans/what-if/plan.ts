import type { Instance } from '../../model/instance.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import type { Schedule } from '../../model/schedule.ts';

/** A schedule with the input it was made for: a run, or something that may become one. */
export interface Plan {
  input: ScenarioInput;
  instance: Instance;
  schedule: Schedule;
}
