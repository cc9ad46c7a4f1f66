import { CALC_KINDS, runCalc, type CalcAnswer } from '@castbook/contracts';
import { Refusal, type UnitSystem } from '@castbook/engine';
import { Option, type Command } from 'commander';
import { describeAnswers } from '../calc/describe-answers';
import { EXIT } from '../exit';
import { readJson } from '../read-input';

interface CalcOptions {
  json?: boolean;
  units: UnitSystem;
}

async function answer(name: string, file: string): Promise<CalcAnswer | CalcAnswer[]> {
  try {
    const kind = CALC_KINDS.find((each) => each.name === name);
    const names = CALC_KINDS.map((each) => each.name).join(', ');
    if (!kind) throw new Refusal('kind', `There is no kind "${name}". Use one of: ${names}.`);
    return runCalc(kind, await readJson(file));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { error: { field: error.field, message: error.message } };
  }
}

function exitStatusOf(answers: CalcAnswer[]): number {
  if (answers.some((each) => 'error' in each)) return EXIT.refused;
  const fallsShort = answers.some(
    (each) => 'verdict' in each && each.verdict !== undefined && each.verdict !== 'pass',
  );
  return fallsShort ? EXIT.failed : EXIT.done;
}

export function addCalc(program: Command): void {
  const kinds = CALC_KINDS.map((kind) => `  ${kind.name.padEnd(16)}${kind.summary}`);
  program
    .command('calc')
    .description('judge one input, or an array of them, with no database')
    .argument('<kind>', 'what to calculate')
    .argument('<file>', 'a JSON file, or - for standard input')
    .option('--json', 'print JSON')
    .addOption(new Option('--units <system>', 'for people').choices(['us', 'si']).default('us'))
    .addHelpText('after', `\nKinds:\n${kinds.join('\n')}`)
    .action(async (kind: string, file: string, { json, units }: CalcOptions) => {
      const result = await answer(kind, file);
      const answers = [result].flat();
      process.exitCode = exitStatusOf(answers);

      const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
      if (json) console.log(JSON.stringify(result, null, 2));
      else if ('error' in result) console.error(describeAnswers(answers, { units, timeZone }));
      else console.log(describeAnswers(answers, { units, timeZone }));
    });
}
