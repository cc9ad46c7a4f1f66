import fs from 'node:fs';
import { CommandError, messageOf } from '../exit';

/** Appends all that the process prints to a file. Task Scheduler keeps nothing of a task's output. */
export function logToFile(file: string): void {
  try {
    fs.appendFileSync(file, '', { mode: 0o600 });
  } catch (error) {
    throw new CommandError(`${file} cannot be used for --log-file: ${messageOf(error)}`);
  }
  // Opened for each write, so that the file may be moved or deleted while Castbook runs.
  const write = (text: string | Uint8Array): boolean => {
    try {
      fs.appendFileSync(file, text, { mode: 0o600 });
    } catch {
      // A full disk must not stop the server, and there is nowhere left to report it.
    }
    return true;
  };
  process.stdout.write = write;
  process.stderr.write = write;
  process.on('uncaughtExceptionMonitor', (error) => console.error(error));
}
