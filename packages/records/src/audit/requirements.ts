import type { Gate, RequirementStanding } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { PourFile } from '../core';
import { conditionsAsTheyStand, type JudgedCondition } from '../gates';
import { linePiece, placedAt, releasedAt, shipmentOf } from '../pours';

/** One record that a gate needs for a piece. */
export interface Requirement extends JudgedCondition {
  gate: Gate;
  standing: RequirementStanding;
}

/** What is missing is a gap only once the work that needed it has been done. */
function standingOf(condition: JudgedCondition, isGatePassed: boolean): RequirementStanding {
  if (condition.override) return 'overridden';
  if (condition.isMet) return condition.isAccepted ? 'accepted' : 'met';
  if (condition.verdict === 'fail') return 'failed';
  return isGatePassed ? 'gap' : 'pending';
}

function requirementsAt(
  file: PourFile,
  question: { gate: Gate; pieceId?: string },
  passedAt: Instant | undefined,
  now: Instant,
): Requirement[] {
  return conditionsAsTheyStand(file, { ...question, at: passedAt ?? now })
    .filter((condition) => condition.step !== 'nonconformance')
    .map((condition) => ({
      ...condition,
      gate: question.gate,
      standing: standingOf(condition, passedAt !== undefined),
    }));
}

/** Gives each piece's requirements. Those of the bed are worked out once for all of them. */
export function requirementsOf(file: PourFile, now: Instant): (pieceId: string) => Requirement[] {
  const ofBed = [
    ...requirementsAt(file, { gate: 'pour' }, placedAt(file), now),
    ...requirementsAt(file, { gate: 'release' }, releasedAt(file), now),
  ];
  return (pieceId) => {
    const projectId = linePiece(file, pieceId).project.id;
    const shippedAt = shipmentOf(file, pieceId)?.measuredAt;
    const all = [...ofBed, ...requirementsAt(file, { gate: 'ship', pieceId }, shippedAt, now)];
    const ours = all.filter(
      (each) =>
        (each.pieceId ?? pieceId) === pieceId && (each.projectId ?? projectId) === projectId,
    );
    return [...new Map(ours.map((each) => [each.key, each])).values()];
  };
}
