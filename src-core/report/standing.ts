import type { Standing } from './report-options.ts';

interface StoredRun {
  id: number;
  number: number;
  planHash: string;
}

export function standingOf(
  { id, number, planHash }: StoredRun,
  scenario: { publishedRunId: number | null; planHash: string },
  moveCount: number,
): Standing {
  return {
    number,
    isPublished: id === scenario.publishedRunId,
    isOutOfDate: planHash !== scenario.planHash,
    hasMoves: moveCount > 0,
  };
}

export function isThePublishedPlan(standing: Standing | undefined): boolean {
  return !!standing?.isPublished && !standing.hasMoves;
}

/** What every page says of its plan. The floor works to a published one even after an edit, so that says both. */
export function stampWords(standing: Standing | undefined): { status: string; run: string } {
  if (!standing) return { status: 'Draft', run: '' };
  const run = `Run ${standing.number}${standing.hasMoves ? ' with moves' : ''}`;
  if (isThePublishedPlan(standing))
    return { status: standing.isOutOfDate ? 'Published · Out of date' : 'Published', run };
  return { status: standing.isOutOfDate ? 'Out of date' : 'Draft', run };
}
