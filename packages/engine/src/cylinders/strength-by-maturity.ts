import { say, type Stress } from '../quantities';
import { type Calculation, check, statedCheck } from '../verdicts';
import { STRENGTH_RULES } from './rules';
import { shareOfRequired } from './share-of-required';

export interface StrengthByMaturityInput {
  required: Stress;
  /** From the coolest sensor's maturity and the mix's correlation. */
  estimated: Stress;
  /** How many tests the correlation rests on. */
  correlationTests: number;
}

/** Whether maturity may stand in for a cylinder. It cannot pass without a project override. */
export const strengthByMaturity: Calculation<StrengthByMaturityInput> = {
  name: 'strength-by-maturity',
  work({ required, estimated, correlationTests }, sheet, limits) {
    const { maturityTests, byMaturity } = STRENGTH_RULES;
    const tests = limits.band(maturityTests.id);
    sheet.add(check(maturityTests, tests, correlationTests, { outside: 'incomplete' }));

    const band = limits.band(byMaturity.id);
    const limit = band?.limits[0] ?? tests?.limits[0];
    if (band?.limits.some((each) => each.mark === 'override')) {
      sheet.add(check(byMaturity, shareOfRequired(band, required), estimated, { unit: 'psi' }));
    } else if (limit) {
      const note = say`Maturity replaces a cylinder only by a project override.`;
      sheet.add(statedCheck(byMaturity, limit, 'incomplete', note));
    }
  },
};
