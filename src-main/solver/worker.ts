import { parentPort, workerData } from 'node:worker_threads';
import { requireInstance } from '../../src-core/model/check-scenario.ts';
import { toProblem } from '../../src-core/model/problem.ts';
import { Lane, WORK_PER_ITERATION } from '../../src-core/search/lane.ts';
import { now, type RoundReply, type RoundRequest, type WorkerSetup } from './messages.ts';

const { input, settings, lane: index, first } = workerData as WorkerSetup;
const lane = new Lane(toProblem(requireInstance(input)), settings, index, first);

parentPort?.on('message', ({ shared, until }: RoundRequest) => {
  const began = now();
  const report = lane.runRound(shared, (work) =>
    until === null ? work >= WORK_PER_ITERATION : now() >= until,
  );
  parentPort?.postMessage({ ...report, seconds: (now() - began) / 1000 } satisfies RoundReply);
});
