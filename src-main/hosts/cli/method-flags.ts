import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import {
  DEFAULT_TIME_LIMIT,
  defaultSettings,
  METHODS,
  WEIGHT_RULES,
  type SolveSettings,
} from '../../../src-core/model/run.ts';
import { numberBetween, oneOf, wholeBetween } from './flag-values.ts';

export type MethodFlags = Partial<SolveSettings>;

export function addMethodFlags(command: Command): Command {
  return command
    .optionsGroup('Method:')
    .option(
      '--method <method>',
      'best, paper (the 1994 heuristic) or given (the order in the file) (default: best)',
      oneOf(METHODS),
    )
    .option(
      '--time-limit <seconds>',
      `for best (default: ${DEFAULT_TIME_LIMIT}, or none with --iterations)`,
      numberBetween(0.001, LIMITS.timeLimitSeconds),
    )
    .option(
      '--iterations <rounds>',
      'for best: a fixed amount of work, the same on any machine',
      wholeBetween(1, Number.MAX_SAFE_INTEGER),
    )
    .option('--seed <seed>', 'for best (default: 1)', wholeBetween(0, 2 ** 32 - 1))
    .option(
      '--threads <count>',
      "for best (default: the machine's cores)",
      wholeBetween(1, LIMITS.threads),
    )
    .option(
      '--weight-rule <rule>',
      `how paper ranks jobs: ${WEIGHT_RULES.join(', ')} (default: max)`,
      oneOf(WEIGHT_RULES),
    );
}

export function solveSettings(flags: MethodFlags): SolveSettings {
  const usual = defaultSettings(Math.min(LIMITS.threads, availableParallelism()));
  return {
    method: flags.method ?? usual.method,
    weightRule: flags.weightRule ?? usual.weightRule,
    timeLimit: flags.timeLimit ?? (flags.iterations ? null : usual.timeLimit),
    iterations: flags.iterations ?? null,
    seed: flags.seed ?? usual.seed,
    threads: flags.threads ?? usual.threads,
  };
}
