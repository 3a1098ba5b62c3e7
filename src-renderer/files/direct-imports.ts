import { countOf } from '../../src-core/format/count-of.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { readChangeovers } from '../../src-core/tables/import/changeovers/read-changeovers.ts';
import type { TableFile } from '../../src-core/tables/sheet.ts';
import { call } from '../bridge/client.ts';
import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { usePreferences } from '../state/window/preferences-store.ts';
import { useViewStore } from '../state/window/view-store.ts';
import { useToasts } from '../ui/toast-store.ts';

// These files leave nothing to choose, so they need no preview. Both steps can be undone.

export async function addScenarioFile(base64: string): Promise<void> {
  const scenarios = useScenarioStore();
  await scenarios.flush();
  const { id, name, runCount } = await call('files.add-scenario', { base64 });
  await scenarios.openAdded(`Open “${name}”`, id);
  useViewStore().view = runCount > 0 ? 'plan' : 'jobs';
  const runs = runCount > 0 ? ` with ${countOf(runCount, 'run', usePreferences().locale)}` : '';
  useToasts().show(`Added “${name}”${runs}.`);
}

export function importChangeovers(file: TableFile, fileName: string): void {
  const { current, input, edit } = useScenarioStore();
  if (!current) {
    throw new DuelineError('bad-input', 'This is a changeover table. Open its scenario first.');
  }
  const { rules, problems, notes } = readChangeovers(
    file,
    input.calendar ?? { unit: 'hours', hoursPerDay: 24 },
  );
  if (problems.length > 0) throw new DuelineError('bad-input', problems[0].message);
  edit(`Import ${fileName}`, { ...input, changeovers: { ...input.changeovers, rules } });
  useViewStore().view = 'setup';
  const size = `The changeover table now has ${countOf(rules.length, 'pair', usePreferences().locale)}.`;
  useToasts().show([size, ...notes.map(({ message }) => message)].join(' '));
}
