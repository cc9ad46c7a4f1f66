import type { RequirementStanding } from '@castbook/contracts';
import { instantOf, type Instant } from '@castbook/engine';
import { rememberedByName, type PourFile } from '../core';
import { conditionsOfPiece, passedAt, type JudgedCondition } from '../gates';

/** One record that a gate needs for a piece. */
export interface Requirement extends JudgedCondition {
  standing: RequirementStanding;
}

/** What is missing is a gap only once the work that needed it has been done, or its time is up. */
function standingOf(
  condition: JudgedCondition,
  isGatePassed: boolean,
  now: Instant,
): RequirementStanding {
  if (condition.override) return 'overridden';
  if (condition.isMet) return condition.isAccepted ? 'accepted' : 'met';
  if (condition.verdict === 'fail') return 'failed';
  if (condition.dueBy) return now <= condition.dueBy ? 'pending' : 'gap';
  return isGatePassed ? 'gap' : 'pending';
}

/** A tablet's clock may run ahead of the server's, and its hold must count all the same. */
export function momentOfAsking(file: PourFile, now: Instant): Instant {
  const last = file.records.reduce(
    (at, { measuredAt }) => (measuredAt > at ? measuredAt : at),
    now,
  );
  return instantOf(Date.parse(last) + 1);
}

const knownRequirements = rememberedByName<PourFile, Requirement[]>();

export function requirementsOf(file: PourFile, pieceId: string, now: Instant): Requirement[] {
  return knownRequirements(file, `${pieceId} ${now}`, () =>
    conditionsOfPiece(file, pieceId, momentOfAsking(file, now)).map((condition) => ({
      ...condition,
      standing: standingOf(condition, passedAt(file, condition.gate, pieceId) !== undefined, now),
    })),
  );
}
