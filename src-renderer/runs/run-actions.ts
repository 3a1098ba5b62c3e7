import type { RunSummary } from '../../src-core/contract/runs.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import { call } from '../bridge/client.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useHistoryStore } from '../state/window/history-store.ts';
import { useViewStore, type View } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useToasts } from '../ui/toast-store.ts';
import { runName } from '../state/runs/run-words.ts';

export interface RunActions {
  open(run: RunSummary, view: View): Promise<void>;
  annotate(run: RunSummary, name: string, note: string): Promise<void>;
  isPublished(run: RunSummary): boolean;
  togglePublished(run: RunSummary): Promise<void>;
  restoreInput(run: RunSummary): Promise<void>;
  remove(run: RunSummary): Promise<void>;
}

/** What the planner can do with a run of the current scenario. Every change can be undone. */
export function useRunActions(): RunActions {
  const scenarios = useScenarioStore();
  const runs = useRunStore();
  const history = useHistoryStore();
  const toasts = useToasts();
  const views = useViewStore();

  type Request = () => Promise<unknown>;
  async function change(label: string, apply: Request, revert: Request): Promise<void> {
    const redo = (): Promise<void> => apply().then(runs.refresh);
    await redo();
    history.record({ label, redo, undo: () => revert().then(runs.refresh) });
  }

  const isPublished = (run: RunSummary): boolean => scenarios.current?.publishedRunId === run.id;
  const publish = ({ scenarioId }: RunSummary, runId: number | null): Promise<null> =>
    call('runs.publish', { scenarioId, runId });

  return {
    isPublished,
    async open(run, view): Promise<void> {
      await runs.show(run.id);
      views.view = view;
    },
    annotate: (run, name, note) =>
      change(
        `Edit “${runName(run)}”`,
        () => call('runs.annotate', { id: run.id, name, note }),
        () => call('runs.annotate', { id: run.id, name: run.name, note: run.note }),
      ),
    togglePublished(run): Promise<void> {
      const earlier = scenarios.current?.publishedRunId ?? null;
      const next = isPublished(run) ? null : run.id;
      return change(
        `${next ? 'Publish' : 'Withdraw'} “${runName(run)}”`,
        () => publish(run, next),
        () => publish(run, earlier),
      );
    },
    async restoreInput(run): Promise<void> {
      const { input } = await call('runs.get', { id: run.id });
      const name = `${scenarios.current?.name} (${runName(run)})`.slice(0, LIMITS.textLength);
      await scenarios.create(name, input);
      views.view = 'jobs';
    },
    async remove(run): Promise<void> {
      const wasPublished = isPublished(run);
      const label = `Delete “${runName(run)}”`;
      const recover = async (): Promise<void> => {
        await call('runs.recover', { id: run.id });
        if (wasPublished) await publish(run, run.id);
      };
      await change(label, () => call('runs.delete', { id: run.id }), recover);
      toasts.show(`“${runName(run)}” was deleted.`, {
        label: 'Undo',
        // Other steps may have been taken while the toast was showing.
        run: () => (history.undoLabel === label ? history.undo() : recover().then(runs.refresh)),
      });
    },
  };
}
