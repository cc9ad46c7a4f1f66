import type { Command } from 'commander';

export function addDesign(program: Command): void {
  program
    .command('design')
    .description('say what marks and pieces an IFC model holds')
    .argument('<file>', 'an .ifc or .ifczip file, or - for standard input')
    .option('--json', 'print JSON')
    .action(async (file: string, options: { json?: boolean }) => {
      const { showDesign } = await import('../designs/show-design');
      await showDesign(file, options);
    });
}
