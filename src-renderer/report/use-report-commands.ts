import { useCommand } from '../state/window/use-command.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useRunStore } from '../state/runs/run-store.ts';
import { useReportStore } from './report-store.ts';

/** Both show the preview too, since Electron's print dialog has none. */
export function useReportCommands(): void {
  const runs = useRunStore();
  const report = useReportStore();
  const views = useViewStore();

  for (const command of ['report.print', 'report.pdf'] as const) {
    const run = (): Promise<void> => {
      views.view = 'report';
      return report.produce(command);
    };
    useCommand(command, run, () => runs.shown !== null);
  }
}
