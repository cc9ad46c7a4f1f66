import {
  say,
  STRENGTH_RULES,
  worstOf,
  type Check,
  type Judgement,
  type Phrase,
} from '@castbook/engine';
import { verdictOf, type GateCondition, type PlantRecord, type PourFile } from '../core';
import { nonconformanceAbout } from '../nonconformances';
import type { CoreTest } from './cores';
import { TEST, WRONG_SIZE } from './names';
import { hasPassed } from './standing';
import { companionDueBy, cylinderLabelsOf, type StrengthTest } from './tests';

/** What a gate is told of a strength. */
export type Finding = Pick<
  GateCondition,
  'verdict' | 'detail' | 'failures' | 'verdictOtherwise' | 'dueBy'
>;

function shortfallOf({ rule, title, verdict, measured, lower, note }: Check): Phrase {
  if (verdict === 'pass') return [];
  if (rule === STRENGTH_RULES.cylinderSize.id) return say` The cylinder size is not allowed.`;
  if (note) return say` ${note}`;
  if (!measured || !lower) return say` ${title} is not judged.`;
  if (rule === STRENGTH_RULES.count.id) return say` ${measured} of ${lower} are broken.`;
  if (rule === STRENGTH_RULES.loads.id) return say` Its cylinders must come from ${lower} loads.`;
  return say` ${title} is below ${lower}.`;
}

export function resultInWords(subject: string, { values, checks }: Judgement): Phrase {
  const oneForEachRule = new Map(checks.map((check) => [check.rule, check]));
  const shortfalls = [...oneForEachRule.values()].flatMap(shortfallOf);
  return say`${subject}: ${values.mean ?? ''}.${shortfalls} `;
}

/** Its record or, if its breaks were grouped otherwise when they were recorded, those that were low. */
function recordsOf(file: PourFile, { record, projectId, cylinders }: StrengthTest): PlantRecord[] {
  if (record) return [record];
  const breakIds = cylinders.map(({ broken }) => broken.id);
  const sharing = file
    .ever(TEST)
    .filter(({ body }) => body.data.breakIds.some((id) => breakIds.includes(id)));
  return sharing
    .filter((each) => each.projectId === projectId && verdictOf(each) === 'fail')
    .slice(-1);
}

function findingOfTest(file: PourFile, test: StrengthTest): Finding {
  const { isLow, isLate, isComplete, isRoutine, isNonconforming, purpose } = test;
  const detail = resultInWords(cylinderLabelsOf(test), test.judgement);
  const failures = recordsOf(file, test);
  const [answering] = failures.flatMap(({ id }) => nonconformanceAbout(file, id) ?? []);

  // A disposition answers the failure that opened its nonconformance, and nothing else.
  if (answering?.causeKey === WRONG_SIZE && isLow && isRoutine) return { verdict: 'fail', detail };
  if (isLow && (isNonconforming || purpose === 'release' || answering)) {
    return { verdict: 'fail', detail, failures, verdictOtherwise: 'pass' };
  }
  if (isNonconforming) {
    return {
      verdict: 'fail',
      detail,
      failures,
      verdictOtherwise: isComplete ? 'pass' : 'incomplete',
    };
  }
  if (!hasPassed(test)) return { verdict: 'incomplete', detail, dueBy: companionDueBy(file, test) };
  if (!isLate) return { verdict: 'pass', detail };
  const late = say`${detail}It was broken after the design age, so it does not show the strength at that age. `;
  return {
    verdict: 'fail',
    detail: late,
    failures: test.record ? [test.record] : [],
    verdictOtherwise: 'pass',
  };
}

export function findingOfTests(file: PourFile, tests: StrengthTest[]): Finding {
  if (tests.length === 0) return { verdict: 'incomplete', detail: say`No cylinder is broken yet.` };
  const findings = tests.map((test) => findingOfTest(file, test));
  return {
    verdict: worstOf(findings.map(({ verdict }) => verdict)),
    detail: findings.flatMap(({ detail = [] }) => detail),
    dueBy: findings.flatMap(({ dueBy }) => dueBy ?? []).sort()[0],
    failures: findings.flatMap(({ failures = [] }) => failures),
    verdictOtherwise: worstOf(findings.map((each) => each.verdictOtherwise ?? each.verdict)),
  };
}

export function findingOfCores({ record, judgement, isNonconforming }: CoreTest): Finding {
  const detail = resultInWords('Cores', judgement);
  if (isNonconforming) return { verdict: 'fail', detail, failures: [record] };
  return { verdict: judgement.verdict === 'pass' ? 'pass' : 'incomplete', detail };
}
