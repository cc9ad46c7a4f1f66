import { worstOf, type Verdict } from './verdict';
import type { Findings } from './worksheet';

/** Several calculations' findings as one result, whose verdict is that of its worst check. */
export function mergeFindings(parts: readonly Findings[]): Findings & { verdict: Verdict } {
  const checks = parts.flatMap((part) => part.checks);
  return {
    verdict: worstOf(checks.map((each) => each.verdict)),
    values: Object.fromEntries(parts.flatMap((part) => Object.entries(part.values))),
    checks,
    working: parts.flatMap((part) => part.working),
    warnings: parts.flatMap((part) => part.warnings),
  };
}
