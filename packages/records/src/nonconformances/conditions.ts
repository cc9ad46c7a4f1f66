import { say } from '@castbook/engine';
import type { GateCondition, GateQuestion, PourFile } from '../core';
import { piecesAtGate } from './acceptance';
import { holdsOn } from './holds';
import { isRejected, nonconformancesOf } from './read-nonconformances';

/** Work on the bed goes on once an engineer has decided. A piece ships only when it is settled. */
function undecided(question: GateQuestion, file: PourFile): GateCondition[] {
  const all = [file, ...file.otherPours].flatMap((pour) =>
    nonconformancesOf(pour).map((nonconformance) => ({ nonconformance, pour })),
  );
  return all.flatMap(({ nonconformance, pour }): GateCondition[] => {
    const pieces = piecesAtGate(file, nonconformance.pieces, question);
    if (pieces.every(({ isSlip }) => isSlip)) return [];
    const isMet = pieces.every((each) =>
      question.gate === 'ship' ? each.isSettled : (each.decision ?? each.isSlip),
    );
    return [
      {
        key: `nonconformance:${nonconformance.id}`,
        title: `${nonconformance.name} ${question.gate === 'ship' ? 'resolved' : 'decided'}`,
        verdict: isMet ? 'pass' : 'fail',
        detail: say`${nonconformance.title}`,
        step: 'nonconformance',
        // An override would pass over the second person and the owner that a disposition needs.
        cannotBeOverridden: question.gate === 'ship',
        nonconformanceId: nonconformance.id,
        pourId: pour === file ? undefined : pour.id,
        projectId: nonconformance.projectId ?? undefined,
      },
    ];
  });
}

function heldOrRejected(file: PourFile, pieceId: string): GateCondition[] {
  const shut = { verdict: 'fail', step: 'piece', pieceId } as const;
  const holds = holdsOn(file, pieceId).map((hold) => ({
    ...shut,
    key: `hold:${hold.id}`,
    title: 'The hold must be lifted',
    detail: say`${hold.body.data.reason}`,
  }));
  const rejection = { ...shut, key: 'rejected', title: 'Not rejected', cannotBeOverridden: true };
  return isRejected(file, pieceId) ? [rejection, ...holds] : holds;
}

export function nonconformanceConditions(question: GateQuestion, file: PourFile): GateCondition[] {
  const { pieceId } = question;
  return [...undecided(question, file), ...(pieceId ? heldOrRejected(file, pieceId) : [])];
}
