import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';

/** HiGHS can overrun its limit by minutes on a large model, so it runs on a thread that can be ended. */
export async function mipCost(input: ScenarioInput, seconds: number): Promise<number> {
  const worker = new Worker(import.meta.filename, { workerData: { input, seconds } });
  const cost = await once(worker, 'message', {
    signal: AbortSignal.timeout(1500 * seconds + 3000),
  }).then(
    ([found]) => found,
    () => Infinity,
  );
  await worker.terminate();
  return cost;
}

if (!isMainThread) {
  const { pairMipCost } = await import('../../core/solver/oracles/highs.ts');
  parentPort?.postMessage(
    Math.round(pairMipCost(requireInstance(workerData.input), workerData.seconds)),
  );
}
