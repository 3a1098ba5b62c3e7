import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Reply } from '../../src-core/contract/api.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { FILE_WORKER_FILE } from '../system/installation.ts';
import { errorCode } from '../system/disk-error.ts';
import type { FileTasks } from './file-tasks.ts';

/** The last line of defence, for a file that passes every limit and still runs away. */
const CAPS = { megabytes: 1024, seconds: 120 };

type Result<Task extends keyof FileTasks> = Awaited<ReturnType<FileTasks[Task]>>;

/** Runs a task on a thread of its own, so that no file can freeze or crash the process. */
export async function runFileTask<Task extends keyof FileTasks>(
  task: Task,
  argument: Parameters<FileTasks[Task]>[0],
  caps = CAPS,
): Promise<Result<Task>> {
  const worker = new Worker(FILE_WORKER_FILE, {
    workerData: { task, argument },
    resourceLimits: { maxOldGenerationSizeMb: caps.megabytes },
    // SheetJS prints its warnings, which must not end up in the CLI's output.
    stdout: true,
    stderr: true,
  });
  try {
    const signal = AbortSignal.timeout(1000 * caps.seconds);
    const [reply] = (await once(worker, 'message', { signal })) as [Reply<Result<Task>>];
    if (reply.ok) return reply.value;
    throw new DuelineError(reply.error.code, reply.error.message);
  } catch (cause) {
    const need = {
      ERR_WORKER_OUT_OF_MEMORY: `${caps.megabytes} MB of memory`,
      ABORT_ERR: `${caps.seconds} seconds`,
    }[errorCode(cause)];
    if (!need) throw cause;
    throw new DuelineError(
      'bad-input',
      `The file needs more than ${need}. Copy the jobs you need into a smaller file.`,
      { cause },
    );
  } finally {
    void worker.terminate();
  }
}
