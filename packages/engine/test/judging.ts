import {
  builtInLimits,
  calculationNamed,
  formatPhrase,
  judge,
  Refusal,
  worstOf,
  type Calculation,
  type Findings,
  type Judgement,
  type Limit,
  type SpecificationId,
  type Verdict,
} from '../src';

/** Judges plain numbers in base units, and proves that the stored judgement can be worked again. */
export function judged<Input>(
  calculation: Calculation<Input>,
  input: object,
  specifications: SpecificationId[] = [],
  moreLimits: Limit[] = [],
): Judgement<Input> {
  const limits = [...builtInLimits(specifications), ...moreLimits];
  const judgement = judge(calculation, input as Input, limits);
  const stored = JSON.parse(JSON.stringify(judgement)) as Judgement;
  const again = judge(
    calculationNamed(stored.calculation) as Calculation<unknown>,
    stored.input,
    stored.limits,
  );
  expect(JSON.stringify(again)).toBe(JSON.stringify(judgement));
  return judgement;
}

/** The worst verdict under one rule, or undefined if it was not judged. */
export function verdictOn({ checks }: Findings, rule: string): Verdict | undefined {
  const verdicts = checks.filter((each) => each.rule === rule).map((each) => each.verdict);
  return verdicts.length > 0 ? worstOf(verdicts) : undefined;
}

export function valueOf({ values }: Findings, name: string): number | undefined {
  return values[name]?.value;
}

export function warningsOf({ warnings }: Findings): string {
  return warnings.map((each) => formatPhrase(each, { units: 'us', timeZone: 'UTC' })).join('\n');
}

/** The field that an attempt was refused for. */
export function refusedField(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.field;
    throw error;
  }
}
