import type { Span } from '../calendar/plan-time.ts';
import { gaps, type Stretch } from '../calendar/stretches.ts';
import { spanOfJobs } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import type { ChosenLane } from './chosen-work.ts';
import { drawing, line, text } from './drawing.ts';
import {
  AXIS_HEIGHT,
  breaksOf,
  drawAxis,
  drawBreaks,
  drawExceptions,
  LEGEND_HEIGHT,
  LEGEND_MIDDLE,
  scaleFor,
} from './gantt-frame.ts';
import { drawWork } from './gantt-row.ts';
import { drawLegend } from './gantt-symbols.ts';
import { markup, type Markup } from './markup.ts';
import { FONT_SIZE, type Page, type ReportSource } from './page.ts';
import { shorten, textWidth } from './text-fit.ts';
import type { Scale } from './time-scale.ts';

const LANE_HEIGHTS = { least: 21, most: 45 };
/** Of the busiest machine. With more, a bar has no room for its number. */
const JOBS_ACROSS = 24;
const MOST_NAME_WIDTH = 110;
const GAP = 8;

/** The machines side by side, as on a planning board. One machine has no need of it. */
export function boardPages(source: ReportSource): Page[] {
  const { lanes, instance, axis } = source;
  const jobs = lanes.flatMap((lane) => lane.jobs);
  if (lanes.length < 2 || jobs.length === 0) return [];
  const work = axis.stretch(spanOfJobs(instance, jobs));
  const whole = {
    start: axis.planTime(Math.max(work.from, Math.min(...lanes.map(({ period }) => period.from)))),
    end: axis.planTime(Math.min(work.to, Math.max(...lanes.map(({ period }) => period.to)))),
  };
  const spans = divide(
    whole,
    Math.ceil(Math.max(...lanes.map((lane) => lane.jobs.length)) / JOBS_ACROSS),
  );
  const pagesDown = Math.ceil(lanes.length / Math.floor(roomForLanes(source) / LANE_HEIGHTS.least));
  const groups = divide({ start: 0, end: lanes.length }, pagesDown).map(({ start, end }) =>
    lanes.slice(Math.round(start), Math.round(end)),
  );

  // With few machines, several stretches of time go one below the other.
  const fullHeight = AXIS_HEIGHT + lanes.length * LANE_HEIGHTS.most + LEGEND_HEIGHT + GAP;
  const perPage = Math.max(1, Math.floor(source.room.height / fullHeight));
  const strip = {
    ...source,
    room: { ...source.room, height: Math.floor(source.room.height / perPage) },
  };
  const stretches = spans.map((span) => axis.stretch(span));
  const sheets = Map.groupBy(stretches, (_, index) => Math.floor(index / perPage));

  return [...sheets.values()].flatMap((sheet) =>
    groups.map((shown): Page => ({
      section: 'gantt',
      title: 'Gantt chart of the machines',
      subtitle: `From ${axis.label(sheet[0].from)} to ${axis.label(sheet[sheet.length - 1].to)}`,
      draw: () => markup`${sheet.map((stretch) => drawStrip(shown, stretch, strip))}`,
    })),
  );
}

function divide({ start, end }: Span, count: number): Span[] {
  const at = (part: number): number =>
    part === count ? end : start + ((end - start) * part) / count;
  return Array.from({ length: count }, (_, part) => ({ start: at(part), end: at(part + 1) }));
}

function roomForLanes({ room }: ReportSource): number {
  return room.height - AXIS_HEIGHT - LEGEND_HEIGHT;
}

function drawStrip(lanes: readonly ChosenLane[], stretch: Stretch, source: ReportSource): Markup {
  const { room, instance, run } = source;
  const names = lanes.map(({ machine }) => shorten(machine.name, MOST_NAME_WIDTH, FONT_SIZE));
  const left = 1.1 * Math.max(...names.map((name) => textWidth(name, FONT_SIZE))) + GAP;
  const scale = scaleFor(stretch, instance.workingTime, left, room.width - GAP);
  const height = Math.min(LANE_HEIGHTS.most, roomForLanes(source) / lanes.length);
  const topOf = (index: number): number => AXIS_HEIGHT + index * height;
  const bottom = topOf(lanes.length);
  const breaks = lanes.map(({ machine }) => breaksOf(machine.workingTime, scale));

  return drawing(room, 'Gantt chart of the machines', [
    ...lanes.flatMap(({ freeFrom }, index) => {
      const taken =
        freeFrom === null ? [] : [{ from: scale.from, to: source.axis.place(freeFrom, 'start') }];
      return drawBreaks([...taken, ...breaks[index]], scale, topOf(index), topOf(index + 1));
    }),
    drawAxis(source, scale, bottom),
    line('rule', 0, AXIS_HEIGHT, room.width, AXIS_HEIGHT),
    ...lanes.flatMap(({ jobs }, index) => {
      const middle = topOf(index) + height / 2;
      const look = { breaks: breaks[index], height: 0.62 * height };
      return [
        line('grid', 0, topOf(index + 1), room.width, topOf(index + 1)),
        text('strong', 0, middle + 3, names[index]),
        ...jobs.flatMap((job) => [
          drawWork(job, middle, source, scale, look),
          ...drawName(job, middle, breaks[index], source, scale),
        ]),
      ];
    }),
    drawLegend(bottom + LEGEND_MIDDLE, {
      dues: false,
      locks: false,
      breaks: breaks.some(({ length }) => length > 0),
      changeovers: lanes.some(({ jobs }) => jobs.some((job) => job.changeoverTime > 0)),
    }),
    ...drawExceptions(run.input.calendar?.exceptions ?? [], source, scale, bottom),
  ]);
}

/** On the bar's widest piece: the job's name, or else its number on its machine's own pages. */
function drawName(
  job: PlannedJob,
  y: number,
  breaks: readonly Stretch[],
  { axis, format }: ReportSource,
  { x }: Scale,
): Markup[] {
  const piece = gaps(breaks, axis.stretch(job))
    .map(({ from, to }) => ({ left: x(from), width: x(to) - x(from) }))
    .sort((a, b) => b.width - a.width)
    .at(0);
  const names = [job.id, job.id.split(' ')[0], format.number(job.position)];
  const name = piece && names.find((words) => textWidth(words, FONT_SIZE) + 2 <= piece.width);
  return name
    ? [
        text(
          job.timeLate > 0 ? 'middle reversed' : 'middle',
          piece.left + piece.width / 2,
          y + 3,
          name,
        ),
      ]
    : [];
}
