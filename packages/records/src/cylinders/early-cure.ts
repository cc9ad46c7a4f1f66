import { check, LimitBook, say, STRENGTH_RULES } from '@castbook/engine';
import type { PourFile } from '../core';
import type { Finding } from './findings';
import { strengthRequirement } from './requirement';
import { hasPassed } from './standing';
import { cylinderLabelsOf, strengthTestsOf, type StrengthTest } from './tests';

function isCuredAsRequired(file: PourFile, test: StrengthTest): boolean {
  const rule = STRENGTH_RULES.earlyStandardCured;
  const { limits } = strengthRequirement(file, test.projectId, 'design');
  const count = test.cylinders.filter(({ cure }) => cure === 'standard').length;
  const checks = check(rule, new LimitBook(limits).band(rule.id), count);
  return checks.every(({ verdict }) => verdict === 'pass');
}

/** An agency may let a piece ship before its design age only on cylinders that cured as it did. */
export function earlyCureFinding(file: PourFile, governing: StrengthTest[]): Finding | undefined {
  const isAnswered = ({ projectId, lot }: StrengthTest): boolean =>
    strengthTestsOf(file)
      .filter((test) => test.projectId === projectId && test.lot === lot)
      .some(
        (test) =>
          test.purpose === 'design' &&
          hasPassed(test) &&
          !test.isLate &&
          isCuredAsRequired(file, test),
      );
  const unfit = governing.find((test) => test.isRoutine && hasPassed(test) && !isAnswered(test));
  if (!unfit) return undefined;
  const detail = say`${cylinderLabelsOf(unfit)} passed early, but shipping early needs cylinders that were cured with the piece.`;
  return { verdict: 'incomplete', detail };
}
