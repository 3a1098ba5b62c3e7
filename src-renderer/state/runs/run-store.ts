import { defineStore } from 'pinia';
import { computed, reactive, shallowRef, watch } from 'vue';
import type { Run, RunEvents, RunSummary } from '../../../src-core/contract/runs.ts';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import type { Instance } from '../../../src-core/model/instance.ts';
import type { Span } from '../../../src-core/calendar/plan-time.ts';
import type { JobKey } from '../../../src-core/model/job.ts';
import { call, onEvent } from '../../bridge/client.ts';
import { useScenarioStore } from '../scenario/scenario-store.ts';
import { useToasts } from '../../ui/toast-store.ts';
import { createLiveSolves } from './live-solves.ts';
import { useSolveSettings } from './settings-store.ts';

/** The current scenario's runs, the one on screen, and the solve that makes the next. */
export const useRunStore = defineStore('runs', () => {
  const scenarios = useScenarioStore();
  const choices = useSolveSettings();
  const toasts = useToasts();
  const solves = createLiveSolves();

  const summaries = shallowRef<RunSummary[]>([]);
  const shown = shallowRef<Run | null>(null);
  /** The scenario's own instance, where the run was up to date when shown: it saves a second check. */
  const sharedInstance = shallowRef<Instance | null>(null);
  const isLoading = shallowRef(false);
  const isKeeping = shallowRef(false);
  /** The published run, while the planner chooses how far the next plan may stray from it. */
  const toFollow = shallowRef<Run | null>(null);
  /** Scenarios whose progress has been heard, which includes solves that this window did not start. */
  const progressing = reactive(new Set<number>());
  let latestShowing = 0;

  const scenarioId = computed(() => scenarios.current?.id ?? null);
  const live = computed(() => (scenarioId.value ? solves.of(scenarioId.value) : null));
  const shownInstance = computed(
    () => shown.value && (sharedInstance.value ?? checkScenario(shown.value.input).instance),
  );
  const isOutOfDate = computed(
    () =>
      shown.value !== null &&
      !isKeeping.value &&
      (scenarios.isPlanUnsaved || shown.value.planHash !== scenarios.current?.planHash),
  );

  function display(run: Run): void {
    const fits = !scenarios.isPlanUnsaved && run.planHash === scenarios.current?.planHash;
    sharedInstance.value = fits ? scenarios.checked.instance : null;
    shown.value = run;
  }

  /** Most of a run is its input, which the window often has already. */
  async function fetchRun(id: number): Promise<Run> {
    const input = scenarios.storedInput(
      summaries.value.find((run) => run.id === id)?.inputHash ?? '',
    );
    return input ? { ...(await call('runs.get-result', { id })), input } : call('runs.get', { id });
  }

  async function show(runId: number): Promise<void> {
    const showing = ++latestShowing;
    const run = await fetchRun(runId);
    if (showing === latestShowing && run.scenarioId === scenarioId.value) display(run);
  }

  /** The newest that is up to date, unless the planner was in the middle of moving jobs in another. */
  function bestFitting(): RunSummary | undefined {
    const fitting = summaries.value.filter(
      ({ planHash }) => planHash === scenarios.current?.planHash,
    );
    return fitting.find(({ moveCount }) => moveCount > 0) ?? fitting.at(0);
  }

  /** Reads the list again, and shows another run where the one on screen has gone. */
  async function refresh(): Promise<void> {
    const [id, showing] = [scenarioId.value, latestShowing];
    const list = id ? await call('runs.list', { scenarioId: id }) : [];
    if (id !== scenarioId.value) return;
    summaries.value = list;
    // A run that was asked for meanwhile is still on its way.
    if (!shown.value && showing !== latestShowing) return;
    const listed = list.find((run) => run.id === shown.value?.id);
    const next = bestFitting() ?? list.at(0);
    if (shown.value && listed) {
      const { name, note } = listed;
      if (name !== shown.value.name || note !== shown.value.note) {
        shown.value = { ...shown.value, name, note };
      }
    } else if (next) await show(next.id);
    else shown.value = null;
  }

  function plannable(): { id: number; instance: Instance } {
    const { instance, issues } = scenarios.checked;
    if (scenarioId.value && instance?.jobs.length) return { id: scenarioId.value, instance };
    const first = issues.at(0);
    throw new DuelineError(
      'bad-input',
      first ? `Correct the input first. ${first.message}` : 'There are no jobs to plan yet.',
    );
  }

  /** Once a plan is published the shop works from it, so a search must not reshuffle it unasked. */
  async function optimise(startOrder?: JobKey[]): Promise<void> {
    const publishedId = scenarios.current?.publishedRunId;
    const isPublished = summaries.value.some(({ id }) => id === publishedId);
    if (!publishedId || !isPublished || startOrder || choices.settings.method !== 'best')
      return searchFreely(startOrder);
    await scenarios.flush();
    if (live.value) return;
    plannable();
    const run = await call('runs.get', { id: publishedId });
    if (run.scenarioId === scenarioId.value) toFollow.value ??= run;
  }

  /** Resolves once the solve has started. */
  async function searchFreely(startOrder?: JobKey[]): Promise<void> {
    await scenarios.flush();
    if (live.value) return;
    const { id, instance } = plannable();
    // Only `best` can build on an order.
    const settings = { ...choices.settings, ...(startOrder && { method: 'best' as const }) };
    const timeLimit = settings.method === 'best' ? settings.timeLimit : null;
    solves.begin(id, { input: scenarios.input, instance, timeLimit });
    try {
      await call('runs.solve', { scenarioId: id, settings, startOrder });
    } catch (error) {
      solves.end(id);
      throw error;
    }
  }

  async function stop(): Promise<void> {
    const id = scenarioId.value;
    if (!id) return;
    solves.markStopping(id);
    await call('runs.stop', { scenarioId: id });
  }

  /** Stores this order of the scenario's jobs as a run, and shows it. */
  async function keep(order: JobKey[], name: string, spans?: Span[]): Promise<void> {
    const { id } = plannable();
    isKeeping.value = true;
    try {
      await scenarios.flush();
      const basedOn = shown.value?.id;
      const run = await call('runs.keep', { scenarioId: id, order, spans, name, basedOn });
      latestShowing += 1;
      if (id === scenarioId.value) display(run);
    } finally {
      isKeeping.value = false;
    }
    await refresh();
  }

  async function finish({ scenarioId: id, runId, error }: RunEvents['runs.ended']): Promise<void> {
    if (error) toasts.error(new DuelineError(error.code, error.message));
    try {
      if (id !== scenarioId.value) return;
      if (runId !== null) await show(runId);
      await refresh();
    } finally {
      solves.end(id);
      progressing.delete(id);
    }
  }

  async function followScenario(): Promise<void> {
    shown.value = toFollow.value = null;
    summaries.value = [];
    isLoading.value = true;
    await refresh().catch(toasts.error);
    isLoading.value = false;
  }

  watch(scenarioId, followScenario, { immediate: true });
  // After an undo, an earlier run may fit the input again.
  watch(
    () => scenarios.current?.planHash,
    async (hash) => {
      const fitting = shown.value?.planHash !== hash && bestFitting();
      if (fitting) await show(fitting.id);
    },
  );
  onEvent('runs.ended', (ending) => void finish(ending).catch(toasts.error));
  // Its end would go unheard. A solve that outlasts the break is taken up by its next progress.
  onEvent('session.connection', ({ connected }) => {
    if (connected) return;
    solves.endAll();
    progressing.clear();
  });
  onEvent('runs.progress', ({ scenarioId: id, progress }) => {
    // Another window's solve, or ours from before a reload or a lost connection.
    const instance = id === scenarioId.value && !live.value && scenarios.checked.instance;
    if (instance) solves.begin(id, { input: scenarios.input, instance, timeLimit: null });
    solves.advance(id, progress);
    progressing.add(id);
  });

  return {
    summaries,
    shown,
    shownInstance,
    isLoading,
    isKeeping,
    isOutOfDate,
    live,
    solving: computed(() => live.value !== null),
    isSolving: (id: number): boolean => progressing.has(id) || solves.of(id) !== null,
    show,
    refresh,
    toFollow,
    optimise,
    searchFreely,
    stop,
    keep,
  };
});
