import type { TableFile } from '../sheet.ts';
import { describePlace } from './1-find-table/table.ts';
import type { Destination } from './6-merge/destination.ts';
import { planImport, type ImportPlan } from './plan-import.ts';
import type { ImportChoices } from './terms/choices.ts';
import { quote, type Finding } from './terms/findings.ts';
import { ALL_TARGETS, COMPANIONS, TARGETS, type Target } from './terms/targets.ts';

/**
 * An import with nobody to ask, as on the command line. A file that can be planned without guesses
 * is never refused for one: the guess is given up, and a note says why.
 */
export function planUnattendedImport(
  file: TableFile,
  choices: ImportChoices,
  destination: Destination,
): ImportPlan {
  const without = (excluded: readonly Target[]): ImportPlan =>
    planImport(file, choices, destination, { canAsk: false, excluded });
  const plan = without([]);
  const guesses = [...plan.mapping].flatMap(([target, { isGuess }]) => (isGuess ? target : []));
  // Machines may come from a sheet, or from columns of durations.
  if (plan.newMachines.length > 0 && !plan.mapping.has('machines')) guesses.push('machines');
  if (troubleIn(plan) === 0 || guesses.length === 0) return plan;
  const plain = without(
    ALL_TARGETS.filter(
      (target) =>
        (!plan.mapping.has(target) && !COMPANIONS.some((each) => each === target)) ||
        guesses.includes(target),
    ),
  );
  if (!plain.result || troubleIn(plain) >= troubleIn(plan)) return plan;

  const blamed = guesses.filter((target) =>
    [...plan.problems, ...plan.badCells].some((each) => each.target === target),
  );
  for (const excluded of [blamed, ...guesses.map((target) => [target])].filter(
    ({ length }) => length > 0,
  )) {
    const lesser = without(excluded);
    if (troubleIn(lesser) <= troubleIn(plain)) return withReasons(lesser, plan, excluded);
  }
  return withReasons(plain, plan, guesses);
}

function troubleIn({ problems, badCells }: ImportPlan): number {
  return problems.length > 0 ? Infinity : new Set(badCells.map(({ row }) => row)).size;
}

function withReasons(
  plan: ImportPlan,
  failed: ImportPlan,
  excluded: readonly Target[],
): ImportPlan {
  const notes = excluded.map((target): Finding => {
    const column = failed.mapping.get(target)?.name ?? '';
    const cell = failed.badCells.find((each) => each.target === target) ?? failed.badCells.at(0);
    const reason =
      failed.problems.at(0)?.message ??
      (cell && `${describePlace(failed.table, cell.row)}: ${cell.message}`);
    if (column === '')
      return {
        message: `All jobs share one machine, as they cannot be planned on several. ${reason}`,
      };
    return {
      message: `${quote(column)} could be ${TARGETS[target].label}, but was not read so. ${reason}`,
      choice: 'columns',
      target,
      column,
    };
  });
  return { ...plan, notes: [...plan.notes, ...notes] };
}
