import type { CalcAnswer, CalcResult } from '@castbook/contracts';
import {
  asShown,
  type Check,
  type Display,
  formatPhrase,
  formatValue,
  SOURCE_MARK_MEANINGS,
} from '@castbook/engine';
import { table } from '../table';

function describeLimits(check: Check, { units }: Display): string {
  const { lower, upper } = asShown(check, units);
  if (lower && upper) return `allowed ${formatValue(lower, units)} to ${formatValue(upper, units)}`;
  if (lower) return `at least ${formatValue(lower, units)}`;
  return upper ? `at most ${formatValue(upper, units)}` : '';
}

function describeCheck(check: Check, display: Display): string[] {
  const title = check.subject ? `${check.title} (${check.subject})` : check.title;
  const shown = asShown(check, display.units).measured;
  const measured = shown && formatValue(shown, display.units);
  const figures = [measured, describeLimits(check, display)].filter(Boolean).join(', ');
  const details = [
    ...(check.note ? [formatPhrase(check.note, display)] : []),
    `${check.source} [${SOURCE_MARK_MEANINGS[check.mark]}]`,
  ];
  return table([
    [check.verdict.toUpperCase().padEnd(10), figures ? `${title}: ${figures}` : title],
    ...details.map((detail) => ['', detail]),
  ]);
}

function describeWorking({ working, values }: CalcResult, { units }: Display): string[] {
  if (working.length === 0) {
    return table(Object.entries(values).map(([name, value]) => [name, formatValue(value, units)]));
  }
  return table(
    working.map(({ label, value, formula, source }) => [
      label,
      formatValue(value, units),
      [formula, source && `(${source})`].filter(Boolean).join(' '),
    ]),
  );
}

function describeAnswer(answer: CalcAnswer, display: Display): string {
  if ('error' in answer) return `Refused. ${answer.error.field}: ${answer.error.message}`;
  const sections = {
    Working: describeWorking(answer, display),
    Checks: answer.checks.flatMap((check) => describeCheck(check, display)),
    Warnings: answer.warnings.map((warning) => `  ${formatPhrase(warning, display)}`),
  };
  const blocks = Object.entries(sections)
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, ...lines].join('\n'));
  if (answer.verdict) blocks.push(`Verdict: ${answer.verdict.toUpperCase()}`);
  return blocks.join('\n\n');
}

/** What `calc` prints for people. The verdict comes last, where a terminal leaves it in view. */
export function describeAnswers(answers: CalcAnswer[], display: Display): string {
  const texts = answers.map((answer) => describeAnswer(answer, display));
  if (texts.length === 0) return 'The array is empty, so nothing was judged.';
  if (texts.length === 1) return texts.join('');
  return texts.map((text, index) => `Entry ${index + 1} of ${texts.length}\n${text}`).join('\n\n');
}
