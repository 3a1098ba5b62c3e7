import type { Handlers, RequestOf } from '../../src-core/contract/api.ts';
import type { Delivery } from '../../src-core/contract/delivery.ts';
import type { reportRequests } from '../../src-core/contract/report.ts';
import { renderReport } from '../../src-core/report/render-report.ts';
import { standingOf } from '../../src-core/report/standing.ts';
import type { AppContext } from './context.ts';
import { describedRun } from './described-run.ts';

export function reportHandlers({ store, host }: AppContext): Handlers<keyof typeof reportRequests> {
  function render({ runId, moves, ...options }: RequestOf<'report.print'>): {
    html: string;
    name: string;
  } {
    const { run, scenarioName } = describedRun(store, runId, moves);
    const name = `${scenarioName} - ${run.name || 'plan'}.pdf`;
    const scenario = store.scenarios.summary(run.scenarioId);
    const standing = standingOf(run, scenario, moves?.length ?? 0);
    const published =
      scenario.publishedRunId === null ? undefined : store.runs.get(scenario.publishedRunId);
    return { html: renderReport({ ...options, scenarioName, run, standing, published }), name };
  }

  return {
    'report.print': (request) => host.print(render(request).html, request.paper),
    async 'report.pdf'(request): Promise<Delivery> {
      const { html, name } = render(request);
      const bytes = await host.renderPdf(html, request.paper);
      return bytes ? host.deliver({ name, bytes }) : host.print(html, request.paper);
    },
  };
}
