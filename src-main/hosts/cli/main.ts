import { CommanderError } from 'commander';
import { toErrorData } from '../../../src-core/base/errors.ts';
import { errorCode } from '../../system/disk-error.ts';
import { createProgram } from './program.ts';
import { printLines } from './terminal.ts';

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  const { code, message } = toErrorData(error);
  printLines('error', message.split('\n'));
  process.exitCode = code === 'bad-input' ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// `dueline solve jobs.csv | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error) => errorCode(error) === 'EPIPE' || fail(error));

createProgram().parseAsync().catch(fail);
