import { readMixes } from './boxcrete';
import { heldOutTable } from './held-out-mixes';
import { jackTables } from './simulated-jacks';

function print(title: string, rows: (string | number)[][]): void {
  const [header = [], ...body] = rows;
  const lines = [header, header.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`);
  process.stdout.write(`${title}\n\n${lines.join('\n')}\n\n`);
}

function evaluate(path: string | undefined): void {
  const mixes = path ? readMixes(path) : [];
  if (path) print('28-day strength on held-out mixes, in psi', heldOutTable(mixes));
  const { steady, drifting } = jackTables();
  print('Steady jacks (synthetic)', steady);
  print('Drifting jacks (synthetic)', drifting);
}

try {
  evaluate(process.argv[2]);
} catch (error) {
  process.stderr.write(`${(error as Error).message}\n`);
  process.exitCode = 2;
}
