import type { Command } from 'commander';
import type { VerifyFlags } from '../audit/verify-file';

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description('check an audit bundle, with no database or network')
    .argument('<file>', 'the bundle')
    .option(
      '--checkpoint <file>',
      'an earlier checkpoint.json or bundle, to prove that history only grew',
    )
    .option('--json', 'print JSON')
    .action(async (file: string, flags: VerifyFlags) => {
      const { verifyFile } = await import('../audit/verify-file');
      await verifyFile(file, flags);
    });
}
