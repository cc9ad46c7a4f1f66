export const VERDICTS = ['pass', 'fail', 'incomplete'] as const;

export type Verdict = (typeof VERDICTS)[number];

export const VERDICT_NAMES: Record<Verdict, string> = {
  pass: 'Pass',
  fail: 'Fail',
  incomplete: 'Incomplete',
};

/** `fail` outranks `incomplete`, and nothing at all is never a pass. */
export function worstOf(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes('fail')) return 'fail';
  return verdicts.length === 0 || verdicts.includes('incomplete') ? 'incomplete' : 'pass';
}
