import { Option, type Command } from 'commander';
import type { TemperaturesOptions } from '../temperatures/show-temperatures';

function gather(name: string, earlier: string[] = []): string[] {
  return [...earlier, name];
}

export function addTemperatures(program: Command): void {
  const ifOpen = 'if the file does not show it';
  program
    .command('temperatures')
    .description('say what a logger file holds')
    .argument('<file>', 'a CSV, TSV, text, xlsx, xls or ods file, or - for standard input')
    .option('--zone <IANA>', `the zone of the logger's clock, ${ifOpen} (default: this computer's)`)
    .addOption(new Option('--date-order <order>', ifOpen).choices(['mdy', 'dmy', 'ymd']))
    .addOption(new Option('--unit <unit>', ifOpen).choices(['F', 'C']))
    .option('--start <time>', 'when logging began, for a file with no dates: "2026-03-07 17:00"')
    .addOption(
      new Option(
        '--clock <clock>',
        'what the clock showed, if the zone that the file states is out of season',
      ).choices(['marked', 'local']),
    )
    .option('--take-in <name>', 'read a column that was left out (repeat for more)', gather)
    .option('--json', 'print JSON')
    .action(async (file: string, options: TemperaturesOptions) => {
      const { showTemperatures } = await import('../temperatures/show-temperatures');
      await showTemperatures(file, options);
    });
}
