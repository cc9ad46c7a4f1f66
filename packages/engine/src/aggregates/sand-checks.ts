import type { LimitBook } from '../limits';
import { say } from '../quantities';
import { check, type Worksheet } from '../verdicts';
import { finenessModulusOf, type Passing } from './fineness-modulus';
import { AGGREGATE_RULES } from './rules';
import { type Grading, type Sieve, SIEVE_NAMES } from './sieves';

export function checkFineness(
  passing: Passing,
  { grading, designFinenessModulus: design }: { grading: Grading; designFinenessModulus?: number },
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const { finenessModulus: rule, drift: driftRule } = AGGREGATE_RULES;
  const modulus = finenessModulusOf(passing, grading);
  if (modulus !== undefined) {
    sheet.write(modulus, {
      label: rule.title,
      formula:
        'Σ cumulative % retained on Nos. 100, 50, 30, 16, 8 and 4, 3/8, 3/4 and 1-1/2 in / 100',
      unit: '1',
      as: 'finenessModulus',
    });
  }
  sheet.add(check(rule, limits.band(rule.id, { grading }), modulus));
  if (design === undefined) return;

  const band = limits.band(driftRule.id, { grading });
  if (!band) sheet.warn(say`No specification limits the drift of this grading's fineness modulus.`);
  sheet.write(design, { label: 'Fineness modulus of the mix design', unit: '1' });
  const drift = modulus === undefined ? undefined : modulus - design;
  if (drift !== undefined) {
    const formula = "fineness modulus − the mix design's";
    sheet.write(drift, { label: driftRule.title, formula, unit: '1', as: 'finenessDrift' });
  }
  sheet.add(check(driftRule, band, drift));
}

/** Between neighbors of the band's own sieves, so that an extra sieve cannot split a share in two. */
export function checkBetweenSieves(
  passing: Passing,
  sieves: Sieve[],
  grading: Grading,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const rule = AGGREGATE_RULES.betweenSieves;
  const band = limits.band(rule.id, { grading });
  if (!band) return;

  const shares = sieves.flatMap((upper, index) => {
    const lower = sieves[index + 1];
    const [above, below] = [passing[upper], lower && passing[lower]];
    if (!lower || above === undefined || below === undefined) return [];
    return { subject: `${SIEVE_NAMES[upper]} to ${SIEVE_NAMES[lower]}`, share: above - below };
  });
  const [largest] = shares.sort((a, b) => b.share - a.share);
  const checks = check(rule, band, largest?.share, { subject: largest?.subject });
  const isSettled = shares.length === sieves.length - 1 || checks[0]?.verdict === 'fail';
  if (largest && isSettled) {
    const label = `Largest share between two sieves, ${largest.subject}`;
    sheet.write(largest.share, { label, unit: '%', as: 'betweenSieves' });
  }
  sheet.add(isSettled ? checks : check(rule, band, undefined));
}
