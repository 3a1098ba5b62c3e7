import { spanOfJobs } from '../plans/analysis/lanes.ts';
import type { PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { punctualityWords } from '../format/job-words.ts';
import type { Stretch } from '../calendar/stretches.ts';
import type { ChosenLane } from './chosen-work.ts';
import { drawing, line, text } from './drawing.ts';
import {
  AXIS_HEIGHT,
  drawAxis,
  drawBreaks,
  drawExceptions,
  LEGEND_HEIGHT,
  LEGEND_MIDDLE,
  scaleFor,
} from './gantt-frame.ts';
import { drawJob, drawWork } from './gantt-row.ts';
import { drawLegend, drawLock } from './gantt-symbols.ts';
import { markup, type Markup } from './markup.ts';
import {
  FONT_SIZE,
  LINE_HEIGHT,
  paginate,
  titleFor,
  type Page,
  type ReportSource,
} from './page.ts';
import { textWidth, wrapText, shorten } from './text-fit.ts';

interface GanttRow {
  job: PlannedJob;
  name: string[];
  details: string;
  height: number;
}

interface Chart {
  lane: ChosenLane;
  rows: GanttRow[];
  stretch: Stretch;
  height: number;
}

/** Where each column begins or ends. */
interface Columns {
  name: number;
  details: number;
  plotLeft: number;
  plotRight: number;
  punctualityEnd: number;
}

const ROWS_TOP = AXIS_HEIGHT + 20;
const ROW_PADDING = 4.5;
const MOST_NAME_WIDTH = 190;
const MOST_DETAILS_WIDTH = 170;
const LOCK_WIDTH = 12;
const GAP = 8;

/** Machine by machine, each chart takes the next jobs in running order, and the stretch of time that they fill. Short ones share a page. */
export function ganttPages(source: ReportSource): Page[] {
  const { room, axis } = source;
  const charts = source.lanes.flatMap((lane) => chartsOf(lane, source));
  return paginate(charts, room.height).map((shown) => {
    const from = Math.min(...shown.map(({ stretch }) => stretch.from));
    const to = Math.max(...shown.map(({ stretch }) => stretch.to));
    return {
      section: 'gantt',
      title: shown.length > 1 ? 'Gantt chart by machine' : titleFor('Gantt chart', shown[0].lane),
      subtitle: `From ${axis.label(from)} to ${axis.label(to)}`,
      draw: () => markup`${shown.map((chart) => drawChart(chart, source))}`,
    };
  });
}

function chartsOf(lane: ChosenLane, source: ReportSource): Chart[] {
  const [{ jobs }, { room, axis }] = [lane, source];
  const rows = jobs.map((job) => {
    const lines = wrapText(job.id, MOST_NAME_WIDTH, FONT_SIZE, 3);
    const details = shorten(source.details.line(job.id), MOST_DETAILS_WIDTH, FONT_SIZE);
    return { job, name: lines, details, height: lines.length * LINE_HEIGHT + ROW_PADDING };
  });

  const frame = ROWS_TOP + LEGEND_HEIGHT;
  return paginateEvenly(rows, room.height - frame).map((shown) => ({
    lane,
    rows: shown,
    stretch: axis.stretch(
      spanOfJobs(
        source.instance,
        shown.map(({ job }) => job),
      ),
    ),
    height: Math.min(
      room.height,
      shown.reduce((sum, row) => sum + row.height, frame + GAP),
    ),
  }));
}

/** Spreads the rows, so that the last page is not left with a job or two on a scale of their own. */
function paginateEvenly(rows: readonly GanttRow[], height: number): GanttRow[][] {
  let pages = paginate(rows, height);
  for (let less = height - LINE_HEIGHT; pages.length > 1; less -= LINE_HEIGHT) {
    const evener = paginate(rows, less);
    if (evener.length > pages.length || less < 0) break;
    pages = evener;
  }
  return pages;
}

function fitColumns(
  rows: readonly GanttRow[],
  machineName: string,
  { room, format }: ReportSource,
): Columns {
  const widest = (...texts: string[]): number =>
    Math.max(...texts.map((words) => textWidth(words, FONT_SIZE)));
  const jobs = rows.map((row) => row.job);
  const saved = jobs
    .filter((job) => job.timeSaved > 0)
    .map((job) => format.duration(job.timeSaved));
  const punctuality = jobs.map((job) => punctualityWords(job, format));
  const name = widest(...jobs.map((job) => format.number(job.position))) + GAP;
  const punctualityEnd = room.width - (saved.length > 0 ? widest('Sped up', ...saved) + GAP : 0);
  const nameEnd = name + widest(machineName, ...rows.flatMap((row) => row.name));
  const detailsWidth = widest(...rows.map((row) => row.details));
  return {
    name,
    details: nameEnd + GAP,
    plotLeft: nameEnd + (detailsWidth && GAP + detailsWidth) + LOCK_WIDTH,
    plotRight: punctualityEnd - widest('Early or late', ...punctuality) - 1.5 * GAP,
    punctualityEnd,
  };
}

function drawChart(chart: Chart, source: ReportSource): Markup {
  const { rows, stretch } = chart;
  const { machine, calendar } = chart.lane;
  const machineName = shorten(machine.name || 'Machine', MOST_NAME_WIDTH, FONT_SIZE);
  const columns = fitColumns(rows, machineName, source);
  const scale = scaleFor(stretch, machine.workingTime, columns.plotLeft, columns.plotRight);
  const { room, format } = source;
  const bottom = rows.reduce((y, row) => y + row.height, ROWS_TOP);
  const lane = (AXIS_HEIGHT + ROWS_TOP) / 2;
  const shapes = [
    ...drawBreaks(scale.folds, scale, AXIS_HEIGHT, bottom),
    drawAxis(source, scale, bottom),
    ...drawExceptions(calendar?.exceptions ?? [], source, scale, bottom),
    text('end muted', columns.punctualityEnd, AXIS_HEIGHT - 4, 'Early or late'),
    text(
      'end muted',
      room.width,
      AXIS_HEIGHT - 4,
      columns.punctualityEnd < room.width ? 'Sped up' : '',
    ),
    text('strong', columns.name, lane + 3, machineName),
    ...rows.map(({ job }) => drawWork(job, lane, source, scale)),
    ...[AXIS_HEIGHT, ROWS_TOP].map((y) => line('rule', 0, y, room.width, y)),
  ];

  let top = ROWS_TOP;
  for (const { job, name, details, height } of rows) {
    const middle = top + height / 2;
    const baseline = top + LINE_HEIGHT;
    top += height;
    shapes.push(
      line('grid', 0, top, room.width, top),
      text('end muted', columns.name - GAP, baseline, format.number(job.position)),
      ...name.map((words, index) => text('', columns.name, baseline + index * LINE_HEIGHT, words)),
      ...(details ? [text('muted', columns.details, baseline, details)] : []),
      ...(job.job.lock ? [drawLock(columns.plotLeft - LOCK_WIDTH / 2, middle)] : []),
      drawJob(job, middle, source, scale),
      text(
        job.timeLate > 0 ? 'end strong' : 'end',
        columns.punctualityEnd,
        middle + 3,
        punctualityWords(job, format),
      ),
      ...(job.timeSaved > 0
        ? [text('end', room.width, middle + 3, format.duration(job.timeSaved))]
        : []),
    );
  }
  const legend = drawLegend(bottom + LEGEND_MIDDLE, {
    dues: true,
    latestEnds: rows.some(({ job }) => job.job.latestEnd < Infinity),
    breaks: scale.folds.length > 0,
    changeovers: rows.some(({ job }) => job.changeoverTime > 0),
    locks: rows.some(({ job }) => job.job.lock !== null),
  });
  return drawing({ width: room.width, height: chart.height }, 'Gantt chart', [...shapes, legend]);
}
