import { parentPort, workerData } from 'node:worker_threads';
import { requireInstance } from '../../src-core/model/check-scenario.ts';
import { toProblem } from '../../src-core/model/problem.ts';
import { Lane } from '../../src-core/search/lane.ts';
import { now, type RoundReply, type RoundRequest, type WorkerSetup } from './messages.ts';

const { input, ...setup } = workerData as WorkerSetup;
const lane = new Lane(toProblem(requireInstance(input)), setup, now);

parentPort?.on('message', ({ shared, until }: RoundRequest) => {
  const began = now();
  const report = lane.runRound(shared, until);
  parentPort?.postMessage({ ...report, seconds: (now() - began) / 1000 } satisfies RoundReply);
});
