import {
  say,
  STRENGTH_RULES,
  worstOf,
  type Check,
  type Judgement,
  type Phrase,
  type Verdict,
} from '@castbook/engine';
import type { GateCondition, PourFile } from '../core';
import type { CoreTest } from './cores';
import { judgeCompanions } from './judge-test';
import { hasPassed } from './standing';
import { cylinderLabelsOf, type StrengthTest } from './tests';

/** What a gate is told of a strength. */
export type Finding = Pick<GateCondition, 'verdict' | 'detail' | 'failures' | 'verdictOtherwise'>;

interface Occasion {
  /** The gate's work is yet to be done, so it must meet the requirement as it is today. */
  isStillToDo: boolean;
}

function shortfallOf({ rule, title, verdict, measured, lower, note }: Check): Phrase {
  if (verdict === 'pass') return [];
  if (rule === STRENGTH_RULES.cylinderSize.id) return say` The cylinder size is not allowed.`;
  if (note) return say` ${note}`;
  if (!measured || !lower) return say` ${title} is not judged.`;
  if (rule === STRENGTH_RULES.count.id) return say` ${measured} of ${lower} are broken.`;
  return say` ${title} is below ${lower}.`;
}

function resultInWords(subject: string, { values, checks }: Judgement): Phrase {
  const oneForEachRule = new Map(checks.map((check) => [check.rule, check]));
  const shortfalls = [...oneForEachRule.values()].flatMap(shortfallOf);
  return say`${subject}: ${values.mean ?? ''}.${shortfalls} `;
}

/** A disposition answers the failure that opened its nonconformance, and nothing else. */
function verdictOnceAccepted({ isComplete, isLow, isRoutine }: StrengthTest): Verdict {
  if (isLow && isRoutine) return 'fail';
  return isComplete ? 'pass' : 'incomplete';
}

function findingOfTest(file: PourFile, test: StrengthTest, { isStillToDo }: Occasion): Finding {
  const detail = resultInWords(cylinderLabelsOf(test), test.judgement);
  if (test.isNonconforming) {
    const failures = test.record ? [test.record] : [];
    return { verdict: 'fail', detail, failures, verdictOtherwise: verdictOnceAccepted(test) };
  }
  if (!hasPassed(test)) {
    const isLowRelease = test.purpose === 'release' && test.isLow;
    return { verdict: isLowRelease ? 'fail' : 'incomplete', detail };
  }
  if (isStillToDo && judgeCompanions(file, test).verdict !== 'pass') {
    const changed = say`${detail}It passed, but does not meet the requirement as since changed. `;
    return { verdict: 'incomplete', detail: changed };
  }
  return { verdict: 'pass', detail };
}

export function findingOfTests(file: PourFile, tests: StrengthTest[], occasion: Occasion): Finding {
  if (tests.length === 0) return { verdict: 'incomplete', detail: say`No cylinder is broken yet.` };
  const findings = tests.map((test) => findingOfTest(file, test, occasion));
  return {
    verdict: worstOf(findings.map(({ verdict }) => verdict)),
    detail: findings.flatMap(({ detail = [] }) => detail),
    failures: findings.flatMap(({ failures = [] }) => failures),
    verdictOtherwise: worstOf(findings.map((each) => each.verdictOtherwise ?? each.verdict)),
  };
}

export function findingOfCores({ record, judgement, isNonconforming }: CoreTest): Finding {
  const detail = resultInWords('Cores', judgement);
  if (isNonconforming) return { verdict: 'fail', detail, failures: [record] };
  return { verdict: judgement.verdict === 'pass' ? 'pass' : 'incomplete', detail };
}
