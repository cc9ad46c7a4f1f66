import { Refusal } from '@castbook/engine';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { COMMANDS } from './commands';
import { CommandError, EXIT } from './exit';
import { checkVisualCpp } from './windows/visual-cpp';

function report(error: unknown): number {
  // Commander has already printed its own.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.refused;
  if (error instanceof CommandError) console.error(error.message);
  else if (error instanceof Refusal) console.error(`${error.field}: ${error.message}`);
  else console.error(error);
  return error instanceof CommandError ? error.status : EXIT.refused;
}

// A reader such as `head` may stop listening. That is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('castbook')
  .description('The quality-control record of a precast and prestressed concrete plant.')
  .version(version)
  .showHelpAfterError('Add --help to see how this is used.')
  .hook('preAction', (_program, command) => {
    const opensDatabase = 'data' in command.opts();
    if (opensDatabase) checkVisualCpp();
  })
  .exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

// Commands set `process.exitCode`. `process.exit()` would cut piped output short.
program.parseAsync().catch((error: unknown) => {
  process.exitCode = report(error);
});
