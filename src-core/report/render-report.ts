import { jobDetails } from '../format/job-details.ts';
import { lateJobs, plannedJobs } from '../plans/analysis/planned-jobs.ts';
import { createFormatter } from '../format/formatter.ts';
import { createTimeAxis } from '../format/time-axis.ts';
import { requireInstance } from '../check/check-scenario.ts';
import { hasMoney } from '../model/money.ts';
import { boardPages } from './board-pages.ts';
import { changePages } from './change-list.ts';
import { checkChoice, chooseLanes, periodWords } from './chosen-work.ts';
import { stampWords } from './standing.ts';
import { dispatchPages } from './dispatch-list.ts';
import { ganttPages } from './gantt-pages.ts';
import { latePages } from './late-list.ts';
import { markup, type Markup } from './markup.ts';
import {
  FONT_SIZE,
  FOOTER_HEIGHT,
  HEADER_HEIGHT,
  MARGIN,
  PAGE_SIZES,
  type Page,
  type ReportSource,
} from './page.ts';
import type { ReportRequest } from './report-options.ts';
import { reportStyles } from './report-styles.ts';
import { summaryPage } from './summary-page.ts';
import { shorten } from './text-fit.ts';

export interface Report {
  /** Never empty. */
  pages: readonly Page[];
  /** A self-contained HTML document of the pages at these indexes. */
  render(indexes: readonly number[]): string;
}

/** The whole report as one self-contained HTML document. */
export function renderReport(request: ReportRequest): string {
  const report = layOutReport(request);
  return report.render([...report.pages.keys()]);
}

export function layOutReport(request: ReportRequest): Report {
  const source = toSource(request);
  const pages = listPages(source);
  const { format, room, scenarioName, run } = source;
  const names = shorten(
    [scenarioName, run.name].filter(Boolean).join(' · '),
    room.width / 2,
    FONT_SIZE,
  );

  const stamp = stampWords(request.standing);
  const drawPage = (index: number): Markup => markup`<section class="page">
<header><h2>${pages[index].title}</h2><span>${pages[index].subtitle}</span><span class="stamp"><b>${stamp.status}</b>${stamp.run && ` · ${stamp.run}`}</span></header>
<div class="content">${pages[index].draw()}</div>
<footer><span><bdi>${names}</bdi> · planned ${source.date}</span><span>Page ${format.number(index + 1)} of ${format.number(pages.length)}</span></footer>
</section>\n`;

  return {
    pages,
    render: (indexes) =>
      markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="generator" content="Dueline">
<title>${scenarioName}</title>
<style>${reportStyles(request.paper)}</style>
</head>
<body>
${indexes.map(drawPage)}</body>
</html>
`.source,
  };
}

function listPages(source: ReportSource): Page[] {
  const { sections } = source;
  const late = lateJobs(source.jobs);
  const summary =
    sections.includes('summary') && !source.hidesCosts ? summaryPage(late, source) : null;
  const pages = [
    ...(summary ? [summary.page] : []),
    ...(sections.includes('late') ? latePages(late, summary?.lateShown ?? 0, source) : []),
    ...(sections.includes('changes') ? changePages(source) : []),
    ...(sections.includes('gantt') ? [...boardPages(source), ...ganttPages(source)] : []),
    ...(sections.includes('dispatch') ? dispatchPages(source) : []),
  ];
  if (pages.length > 0) return pages;
  const draw = (): Markup => markup`<p>The chosen sections have no jobs to list.</p>`;
  return [
    {
      section: sections[0],
      title: 'Production plan',
      subtitle: periodWords(source, source.format) || source.date,
      draw,
    },
  ];
}

function toSource(request: ReportRequest): ReportSource {
  const { run, locale, paper, readerZone = 'UTC' } = request;
  const format = createFormatter(run.input, locale);
  const instance = requireInstance(run.input);
  checkChoice(run.input, request);
  const axis = createTimeAxis(format);
  const jobs = plannedJobs(instance, run.solution.schedule);
  const { width, height } = PAGE_SIZES[paper];
  return {
    ...request,
    format,
    details: jobDetails(run.input, format),
    axis,
    instance,
    jobs,
    lanes: chooseLanes({ input: run.input, instance, jobs, axis }, request),
    showsCosts: hasMoney(run.input) && !request.hidesCosts,
    date: new Date(run.createdAt).toLocaleString(locale, {
      day: 'numeric',
      month: 'short',
      year: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
      timeZone: run.input.calendar?.zone ?? readerZone,
      timeZoneName: 'short',
    }),
    room: {
      width: width - 2 * MARGIN,
      height: height - 2 * MARGIN - HEADER_HEIGHT - FOOTER_HEIGHT,
    },
  };
}
