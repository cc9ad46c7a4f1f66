import { randomBytes } from 'node:crypto';
import type { Command } from 'commander';
import { dataOption } from '../data-option';

export function addResetPassword(program: Command): void {
  program
    .command('reset-password')
    .description('give someone who is locked out a new password')
    .argument('<login>', 'their e-mail or user name')
    .addOption(dataOption())
    .action(async (login: string, { data }: { data: string }) => {
      const { withRecovery } = await import('@castbook/api');
      const { withDatabase } = await import('../database/with-database');
      // Made here, because one typed on the command line would stay in the shell's history.
      const password = Array.from({ length: 4 }, () => randomBytes(3).toString('hex')).join('-');
      await withDatabase(data, (storage) =>
        withRecovery(storage, (recovery) => recovery.resetPassword({ login, password })),
      );
      console.log(`The new password for ${login} is: ${password}`);
      console.log('They are signed out everywhere, and the reset is recorded in the ledger.');
    });
}
