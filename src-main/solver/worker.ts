import { parentPort, workerData } from 'node:worker_threads';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import { Lane, toShop } from '../../src-core/solver/index.ts';
import { STEADY_CLOCK } from './clock.ts';
import type { RoundReply, RoundRequest, WorkerSetup } from './messages.ts';

const { now } = STEADY_CLOCK;
const { input, ...setup } = workerData as WorkerSetup;
const lane = new Lane(toShop(requireInstance(input)), setup, now);

parentPort?.on('message', ({ stage, shared, length, timeLeft }: RoundRequest) => {
  const began = now();
  const report = lane[stage === 'ties' ? 'settleRound' : 'runRound'](
    shared,
    began + length,
    began + timeLeft,
  );
  parentPort?.postMessage({ ...report, seconds: (now() - began) / 1000 } satisfies RoundReply);
});
