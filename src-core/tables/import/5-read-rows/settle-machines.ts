import { LIMITS } from '../../../base/limits.ts';
import { lookupByName, nameKey } from '../../../model/by-name.ts';
import type { JobRow } from '../../../model/job.ts';
import { distinctNames, machinesNamedBy } from '../../../model/machine-table.ts';
import type { MachineRow } from '../../../model/scenario.ts';
import { findColumn } from '../1-find-table/table.ts';
import { poolsMachines } from '../2-map-columns/machine-columns.ts';
import type { Guessing } from '../2-map-columns/mapping.ts';
import { listedIn } from '../3-select-rows/apply-filter.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import type { JobTable, ReadRow } from './job-table.ts';

type Read = Pick<JobTable, 'table' | 'rows' | 'mapping' | 'ownDurations'>;

const ANY_MACHINE = /^(?:\*|\?|any|all|tbd|tba|unassigned|alle|beliebig|dowolna)$/i;

/**
 * Tidies the machines that each row names. Where a scenario has none and the file names just one,
 * there is nothing to choose between, and its columns stay text.
 */
export function settleMachines(
  read: Read,
  known: readonly MachineRow[],
  choices: ImportChoices,
  guessing: Guessing,
  findings: Findings,
): Pick<JobTable, 'ownDurations' | 'loneMachine'> {
  const { rows, mapping } = read;
  const picked = pickedMachines(read, choices);
  const isPicked = (name: string): boolean => picked.size === 0 || picked.has(nameKey(name));
  // A filter may have passed a row by a part of a name.
  const pick = (names: string[]): string[] =>
    names.some(isPicked) ? names.filter(isPicked) : names;
  const machineOf = lookupByName(known);
  const isAny = (name: string): boolean => ANY_MACHINE.test(name) && !machineOf(name);
  const alone = new Set(rows.map(({ values }) => nameKey(String(values.machines ?? ''))));
  const isKnown = (name: string): boolean =>
    alone.has(nameKey(name)) || machineOf(name) !== undefined;
  for (const row of rows) {
    const { values } = row;
    const names = namesIn(String(values.machines ?? ''), isKnown);
    const kept = names.some(isAny) ? [] : pick(names);
    if (kept.length === 0) delete values.machines;
    // A cell that already says just that stays as it is spaced.
    else if (
      String(values.machines)
        .split(/ *\| */)
        .join('|') !== kept.join('|')
    )
      values.machines = kept.join('|');
    const own = Object.entries(row.durationOn ?? {}).filter(([name]) => isPicked(name));
    row.durationOn = own.length > 0 ? Object.fromEntries(own) : undefined;
  }
  if (known.length > 0) return { ownDurations: read.ownDurations };

  const waiting = rows.filter(({ values }) => !values.finished && !values.cancelled);
  const names = poolsMachines(choices, guessing) ? [] : distinctNames(waiting.flatMap(namedBy));
  const needsOwnDurations = waiting.some(
    ({ values, durationOn }) => durationOn && (values.machines ?? !mapping.has('maxDuration')),
  );
  if (names.length > LIMITS.machines) {
    const subject = quote(mapping.get('machines')?.name ?? read.ownDurations.at(0)?.name ?? '');
    findings.notes.push({
      message: `${subject} names ${names.length} machines, and the limit is ${LIMITS.machines}, so all jobs share one.`,
    });
  } else if (names.length > 1 || needsOwnDurations) return { ownDurations: read.ownDurations };

  if (names.length === 1 && choices.columns?.machines) {
    const message = `The jobs name just one machine, ${quote(names[0])}, so the scenario needs no list of them.`;
    findings.notes.push({ message });
  }
  mapping.delete('machines');
  mapping.delete('lockedMachine');
  for (const row of rows) {
    delete row.values.machines;
    delete row.values.lockedMachine;
    delete row.durationOn;
  }
  return { ownDurations: [], loneMachine: names.length === 1 ? names[0] : undefined };
}

/**
 * Some exports write machine 350 as 350.0. `Press, large` is the one name `Press large`, unless
 * `large` is known to be a machine.
 */
export function namesIn(
  cell: string,
  isKnown: (name: string) => boolean = (): boolean => false,
): string[] {
  const joined = /^\p{Lu}/u.test(cell)
    ? cell.replace(/, (\p{Ll}{3}[^,;|]*)/gu, (all, tail: string) =>
        isKnown(tail) ? all : ` ${tail}`,
      )
    : cell;
  return distinctNames(listedIn(joined.replaceAll('\u00a0', ' ').replace(/^(\d+)[.,]00?$/, '$1')));
}

/** A filter on the column of machines picks machines, and not only rows. */
function pickedMachines({ table, mapping }: Read, { filters = [] }: ImportChoices): Set<string> {
  const index = mapping.get('machines')?.index ?? NaN;
  return new Set(
    filters
      .filter(({ column, isNot }) => !isNot && findColumn(table, column)?.index === index)
      .flatMap(({ values }) => values.flatMap((value) => namesIn(value.trim().normalize())))
      .map(nameKey),
  );
}

function namedBy({ values, durationOn }: ReadRow): string[] {
  return machinesNamedBy({ ...values, durationOn } as JobRow);
}
