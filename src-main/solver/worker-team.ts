import { Worker } from 'node:worker_threads';
import { DuelineError } from '../../src-core/base/errors.ts';
import type { RoundReply, RoundRequest, WorkerSetup } from './messages.ts';

/** A worker past this is ended by itself, where the process as a whole might otherwise be. */
const WORKER_HEAP_MB = 1024;

/** The worker threads of one run. */
export class WorkerTeam {
  private readonly workers: Worker[];
  private failure: DuelineError | null = null;
  private rejectRound: ((error: DuelineError) => void) | null = null;

  constructor(workerFile: string | URL, setups: readonly WorkerSetup[]) {
    this.workers = setups.map((workerData) =>
      new Worker(workerFile, {
        workerData,
        resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
      })
        .on('error', (error: NodeJS.ErrnoException) => this.fail(describeCrash(error)))
        .on('exit', () => this.fail('The solver ended unexpectedly.')),
    );
  }

  /** Replies come in lane order. Rejects with a `solver` error where a worker has died. */
  runRound(request: RoundRequest): Promise<RoundReply[]> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.rejectRound = reject;
      const replies = this.workers
        .slice(0, request.stage === 'ties' ? 1 : undefined)
        .map(
          (worker) =>
            new Promise<RoundReply>((reply) => worker.once('message', reply).postMessage(request)),
        );
      Promise.all(replies).then(resolve, reject);
    });
  }

  async dismiss(): Promise<void> {
    this.rejectRound = null;
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private fail(message: string): void {
    this.failure ??= new DuelineError('solver', message);
    this.rejectRound?.(this.failure);
  }
}

function describeCrash(error: NodeJS.ErrnoException): string {
  const isOutOfMemory =
    error.code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed/i.test(error.message);
  return isOutOfMemory
    ? 'The solver ran out of memory. Try fewer threads.'
    : `The solver crashed: ${error.message}`;
}
