import type { RunSummary } from '../../src-core/contract/runs.ts';
import type { ScenarioSummary } from '../../src-core/contract/scenarios.ts';
import type { Tone } from '../ui/tone.ts';

export interface RunMark {
  text: string;
  tone: Tone;
  help: string;
}

const MARKS = {
  published: { text: 'Published', tone: 'success', help: 'The plan that the shop floor works to.' },
  interrupted: {
    text: 'Interrupted',
    tone: 'warning',
    help: 'The search was cut short. This is the best schedule it had found.',
  },
  stopped: { text: 'Stopped', tone: 'neutral', help: 'The search was stopped before its limit.' },
  moved: {
    text: 'Moves not kept',
    tone: 'info',
    help: 'Jobs have been moved on top of this run. Its own figures are without those moves.',
  },
  outOfDate: { text: 'Out of date', tone: 'neutral', help: 'The scenario has been edited since.' },
} satisfies Record<string, RunMark>;

export function runMarks(run: RunSummary, scenario: ScenarioSummary | null): RunMark[] {
  return [
    ...(run.id === scenario?.publishedRunId ? [MARKS.published] : []),
    ...(run.moveCount > 0 ? [MARKS.moved] : []),
    ...(run.outcome === 'finished' ? [] : [MARKS[run.outcome]]),
    ...(run.planHash === scenario?.planHash ? [] : [MARKS.outOfDate]),
  ];
}
