import {
  AGGREGATE_RULES,
  type Check,
  type Judgement,
  type Sieve,
  SIEVE_NAMES,
} from '@castbook/engine';

export function checkOnSieve(judgement: Judgement | undefined, sieve: Sieve): Check | undefined {
  return judgement?.checks.find(
    ({ rule, subject }) => rule === AGGREGATE_RULES.passing.id && subject === SIEVE_NAMES[sieve],
  );
}

/** What keeps an analysis from passing, in a few words. */
export function faultsIn({ checks, verdict }: Judgement): string {
  if (verdict === 'pass') return '';
  const faults = checks.filter((check) => check.verdict === verdict);
  const isOnSieve = ({ rule }: Check): boolean => rule === AGGREGATE_RULES.passing.id;
  const names = faults.map((check) => (isOnSieve(check) ? check.subject : check.title));
  return `${verdict === 'fail' ? 'Out' : 'Not known'}: ${names.join(', ')}`;
}
