import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '../../src-core/contract/api.ts';
import { toErrorData } from '../../src-core/base/errors.ts';
import { fileTasks, type FileTasks } from './file-tasks.ts';

const { task, argument } = workerData as { task: keyof FileTasks; argument: never };

async function perform(): Promise<Reply> {
  try {
    return { ok: true, value: await fileTasks[task](argument) };
  } catch (error) {
    return { ok: false, error: toErrorData(error) };
  }
}

void perform().then((reply) => parentPort?.postMessage(reply));
