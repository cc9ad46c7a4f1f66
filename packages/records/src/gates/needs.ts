import type { Gate } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { GateQuestion, PourFile } from '../core';
import { isAccepted, nonconformanceAbout } from '../nonconformances';
import { firstLoadedAt, linePiece, placedAt, releasedAt, shipmentOf } from '../pours';
import {
  askFeatures,
  askOfPassedGate,
  doneBy,
  judgeCondition,
  type JudgedCondition,
} from './conditions';
import { gateResultKind } from './kinds';

/** When a gate's work was done. Undefined while it is still to do. */
export function passedAt(file: PourFile, gate: Gate, pieceId: string): Instant | undefined {
  if (gate === 'ship') return shipmentOf(file, pieceId)?.measuredAt;
  if (gate === 'pour') return placedAt(file);
  return releasedAt(file) && firstLoadedAt(file);
}

export function isWithEngineer(
  file: PourFile,
  { verdict, failures = [] }: JudgedCondition,
): boolean {
  return (
    verdict === 'fail' &&
    failures.length > 0 &&
    failures.every(({ id }) => nonconformanceAbout(file, id))
  );
}

/** Work that was done at a shut gate has a nonconformance, whose decision answers for all that the gate lacked. */
function withShutGateAnswered(
  file: PourFile,
  question: GateQuestion,
  condition: JudgedCondition,
): JudgedCondition {
  if (condition.isMet || condition.cannotBeOverridden || isWithEngineer(file, condition))
    return condition;
  const isAnswered = file.current(gateResultKind).some((result) => {
    const { pieceId = question.pieceId, outcome, waivedKeys } = result.body.data;
    const wasLacking = outcome === 'unmet' && waivedKeys.includes(condition.key);
    return pieceId === question.pieceId && wasLacking && isAccepted(file, result, question);
  });
  return isAnswered ? { ...condition, isAccepted: true, isMet: true } : condition;
}

/** What a gate asks at a time, of the work that had been done by then. */
export function needsAt(file: PourFile, question: GateQuestion): JudgedCondition[] {
  const then = doneBy(file, question.at);
  return askFeatures(then, question).map((condition) => judgeCondition(then, condition, question));
}

/** What all three gates ask of one piece, at a time. */
export function needsOfPiece(file: PourFile, pieceId: string, at: Instant): JudgedCondition[] {
  const question: GateQuestion = { gate: 'ship', at, pieceId };
  const projectId = linePiece(file, pieceId).project.id;
  const shippedAt = passedAt(file, 'ship', pieceId);
  const hasShipped = shippedAt !== undefined && shippedAt < at;
  const known = hasShipped ? file : doneBy(file, at);

  const ofBed = (['pour', 'release'] as const).flatMap((gate) => {
    const passed = passedAt(file, gate, pieceId);
    const asked = passed
      ? askOfPassedGate(file, { gate, at: passed })
      : askFeatures(known, { gate, at });
    return asked
      .filter(
        (each) =>
          (each.pieceId ?? pieceId) === pieceId && (each.projectId ?? projectId) === projectId,
      )
      .filter((each) => each.step !== 'nonconformance')
      .map((each) => judgeCondition(known, each, question, gate));
  });
  const own = hasShipped
    ? askOfPassedGate(file, { ...question, at: shippedAt, now: at }).map((each) =>
        judgeCondition(file, each, question),
      )
    : needsAt(file, question);

  const byKey = new Map([...ofBed, ...own].map((condition) => [condition.key, condition]));
  return [...byKey.values()].map((condition) => {
    const isPassed =
      condition.gate === 'ship' ? hasShipped : passedAt(file, condition.gate, pieceId);
    return isPassed ? withShutGateAnswered(file, question, condition) : condition;
  });
}
