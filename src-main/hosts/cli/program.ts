import { Command } from 'commander';
import { APP_VERSION } from '../../system/installation.ts';
import { addConvertCommand, addTemplateCommand } from './file-commands.ts';
import { addReportCommand } from './report-command.ts';
import { addSolveCommand } from './solve-command.ts';

export function createProgram(): Command {
  const program = new Command('dueline')
    .description(
      'Least-cost schedules for a bottleneck: one machine, or several that share the work.',
    )
    .version(APP_VERSION)
    .exitOverride();
  addSolveCommand(program);
  addReportCommand(program);
  addConvertCommand(program);
  addTemplateCommand(program);
  program
    .command('open')
    .description('start the app')
    .argument('[file]', 'a scenario file or a job list to open in it')
    .option('--browser', 'run in a browser window, without Electron')
    .option('--no-window', 'only serve the app and print its address')
    .action(async (file: string | undefined, flags: { browser?: boolean; window: boolean }) => {
      // Loaded only here, so that the other commands never touch the database.
      const { openApp } = await import('../launch/open-app.ts');
      await openApp({ browser: flags.browser ?? false, window: flags.window, file });
    });
  return program;
}
