import type { Formatter } from '../format/formatter.ts';
import { calendarNotes, type CalendarNote } from './calendar-notes.ts';
import { periodWords, type ChosenLane } from './chosen-work.ts';
import { dispatchColumns, rowOf } from './dispatch-columns.ts';
import { dispatchSteps, needsChangeover, shiftWords, type Step } from './dispatch-steps.ts';
import { markup } from './markup.ts';
import { titleFor, type Page, type ReportSource } from './page.ts';
import { fitTable, HEADING_HEIGHT, type FittedRow, type Table } from './table.ts';

/** Rows that stay on one page. */
interface Block {
  /** The shift's heading. Empty for a note from the calendar, and in plain numbers. */
  shift: string;
  rows: FittedRow[];
  /** Of its job. */
  position?: number;
}

interface Sheet {
  rows: FittedRow[];
  positions: number[];
}

const NOTE_HEIGHT = 16;

/** The operators' lists: each machine's jobs and changeovers in running order, shift by shift. */
export function dispatchPages(source: ReportSource): Page[] {
  // An idle machine takes no paper, unless it was asked for.
  const lanes = source.lanes.filter(({ jobs }) => jobs.length > 0 || source.machines);
  return lanes.flatMap((lane) => machinePages(lane, source));
}

function machinePages(lane: ChosenLane, source: ReportSource): Page[] {
  const { room, format } = source;
  const page = { section: 'dispatch', title: titleFor('Dispatch list', lane) } as const;
  const period = periodWords(source, format);
  const steps = dispatchSteps(lane, source);
  if (steps.length === 0)
    return [
      {
        ...page,
        subtitle: period,
        draw: () => markup`<p>No work is planned${period && ' in this period'}.</p>`,
      },
    ];

  const columns = dispatchColumns(steps, source);
  const table = fitTable(
    columns,
    steps.map((step) => rowOf(step, columns)),
    room.width,
  );
  const blocks = toBlocks(steps, notesFor(lane, steps, format), table, format);
  const note = footnote(lane, source);
  return fillSheets(blocks, table, room.height - HEADING_HEIGHT - NOTE_HEIGHT).map(
    ({ rows, positions }) => ({
      ...page,
      subtitle: [period, describeRange(positions, lane, format)].filter(Boolean).join(' · '),
      draw: () => markup`${table.draw(rows)}<p class="note">${note}</p>`,
    }),
  );
}

function notesFor(
  { calendar, period }: ChosenLane,
  steps: readonly Step[],
  format: Formatter,
): CalendarNote[] {
  const from = Math.max(period.from, Math.min(steps[0].at, format.workingTime?.origin ?? Infinity));
  const to = Number.isFinite(period.to) ? period.to : steps[steps.length - 1].stretch.to;
  return calendarNotes(calendar?.exceptions ?? [], { from, to }, format);
}

function toBlocks(
  steps: readonly Step[],
  notes: readonly CalendarNote[],
  table: Table,
  format: Formatter,
): Block[] {
  const blocks: Block[] = [];
  let noted = 0;
  function noteUntil(at: number): void {
    for (; noted < notes.length && notes[noted].from <= at; noted++)
      blocks.push({ shift: '', rows: [table.banner(notes[noted].text, 'exception')] });
  }

  for (const [index, step] of steps.entries()) {
    noteUntil(step.at);
    const [shift, { position }] = [step.shift ? shiftWords(step.shift, format) : '', step.job];
    const last = blocks.at(-1);
    if (last?.position === position && last.shift === shift) last.rows.push(table.rows[index]);
    else blocks.push({ shift, position, rows: [table.rows[index]] });
  }
  noteUntil(Infinity);
  return blocks;
}

/** A shift's heading stays with its first job, and is repeated where the shift goes on overleaf. */
function fillSheets(blocks: readonly Block[], table: Table, height: number): Sheet[] {
  const sheets: Sheet[] = [];
  let [left, open] = [-Infinity, ''];
  const heightOf = (rows: readonly FittedRow[]): number =>
    rows.reduce((sum, row) => sum + row.height, 0);
  for (const { shift, rows, position } of blocks) {
    const isNewShift = shift !== '' && shift !== open;
    let added = isNewShift ? [table.banner(shift, 'shift'), ...rows] : rows;
    if (heightOf(added) > left) {
      sheets.push({ rows: [], positions: [] });
      left = height;
    }
    const sheet = sheets[sheets.length - 1];
    if (shift && !isNewShift && sheet.positions.length === 0)
      added = [table.banner(`${shift}, continued`, 'shift'), ...rows];
    sheet.rows.push(...added);
    if (position !== undefined) sheet.positions.push(position);
    left -= heightOf(added);
    open = shift || open;
  }
  return sheets;
}

function describeRange(
  positions: readonly number[],
  { jobCount }: ChosenLane,
  format: Formatter,
): string {
  if (positions.length === 0) return '';
  const [from, to] = [positions[0], positions[positions.length - 1]].map(format.number);
  return `${from === to ? `Job ${from}` : `Jobs ${from} to ${to}`} of ${format.number(jobCount)}`;
}

function footnote({ jobs }: ChosenLane, { instance, details, showsCosts }: ReportSource): string {
  const counting =
    instance.lateness === 'clock'
      ? 'Durations and earliness count working time, and lateness the clock.'
      : 'Durations, earliness and lateness count working time.';
  return [
    instance.workingTime && counting,
    jobs.some((job) => details.setup(job.id)) && 'A duration includes the setup.',
    showsCosts && jobs.some(needsChangeover) && 'A job’s cost includes the changeover before it.',
  ]
    .filter(Boolean)
    .join(' ');
}
