import { OUTCOME_NAMES, OUTCOME_VERDICTS, type Outcome } from '@castbook/contracts';
import type { Instant, Verdict } from '@castbook/engine';
import { requirementsOf, type Requirement } from '../audit';
import type { PourFile, Remark } from '../core';
import { isWithEngineer, judgedFileOf } from '../gates';
import { shipmentOf } from '../pours';
import { WORK_FEATURES } from '../work-features';
import { exceptionsOf } from './exceptions';

/** What a piece's certificate may say. */
export interface Conclusion {
  outcome: Outcome;
  headline: string;
  verdict: Verdict;
  /** Every requirement that is not met: what has failed first, and what is still to do last. */
  obstacles: Requirement[];
  exceptions: Remark[];
  /** Nothing is wrong with it so far. It only has work still to come. */
  isUnderWay: boolean;
  /** It has shipped, and has since been found wanting. Its engineer and inspector must be told. */
  hasLapsed: boolean;
}

const GRAVEST_FIRST = ['failed', 'gap', 'pending'];

export function remarksOf(file: PourFile, pieceId: string): Remark[] {
  return WORK_FEATURES.flatMap((feature) => feature.remarks?.(file, pieceId) ?? []);
}

/** The one conclusion. The ship gate, the screens, the certificate, the API and the verifiers all show it. */
export function conclusionOf(wholeFile: PourFile, pieceId: string, now: Instant): Conclusion {
  const file = judgedFileOf(wholeFile, pieceId);
  const unmet = requirementsOf(file, pieceId, now).filter(({ isMet }) => !isMet);
  // A failure that is with an engineer is listed once, as its nonconformance.
  const hasNonconformance = unmet.some(({ nonconformanceId }) => nonconformanceId);
  const obstacles = unmet
    .filter((requirement) => !hasNonconformance || !isWithEngineer(file, requirement))
    .sort((a, b) => GRAVEST_FIRST.indexOf(a.standing) - GRAVEST_FIRST.indexOf(b.standing));
  const exceptions = [
    ...exceptionsOf(file, pieceId, now),
    ...remarksOf(file, pieceId).filter(({ isException }) => isException),
  ];

  const ifCertified = exceptions.length > 0 ? 'with-exceptions' : 'clean';
  const outcome = obstacles.length > 0 ? 'not-certified' : ifCertified;
  const isWanting = obstacles.some(({ standing }) => standing !== 'pending');
  const isUnderWay = obstacles.length > 0 && !isWanting;
  return {
    outcome,
    headline: OUTCOME_NAMES[outcome],
    verdict: isUnderWay ? 'incomplete' : OUTCOME_VERDICTS[outcome],
    obstacles,
    exceptions,
    isUnderWay,
    hasLapsed: isWanting && shipmentOf(file, pieceId) !== undefined,
  };
}

const MAX_NAMED = 4;

/** "Sweep at release; Design strength; and 2 more." Empty for a clean piece. */
export function reasonsInShort({ obstacles, exceptions }: Conclusion): string {
  const titles = [
    ...new Set((obstacles.length > 0 ? obstacles : exceptions).map(({ title }) => title)),
  ];
  const more = titles.length > MAX_NAMED ? `; and ${titles.length - MAX_NAMED} more` : '';
  const lead = obstacles.length > 0 ? 'It needs' : 'Exceptions';
  return titles.length > 0 ? `${lead}: ${titles.slice(0, MAX_NAMED).join('; ')}${more}.` : '';
}
