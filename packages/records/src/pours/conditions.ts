import { say } from '@castbook/engine';
import { pieceIdOf, type GateCondition, type GateQuestion, type PourFile } from '../core';
import { clashesOf } from './clashes';
import { lineOf } from './line';
import { placedAt, releasedAt } from './milestones';

function earlierWork({ gate }: GateQuestion, file: PourFile): GateCondition {
  const [title, step, isDone] = (
    {
      pour: ['Pieces on the pour', 'plan', lineOf(file).length > 0],
      release: ['Concrete placed', 'pre-pour', placedAt(file)],
      ship: ['Released', 'release', releasedAt(file)],
    } as const
  )[gate];
  return { key: `before-${gate}`, title, step, verdict: isDone ? 'pass' : 'incomplete' };
}

function noClashes({ pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  return clashesOf(file).flatMap(([first]): GateCondition[] => {
    const clashPieceId = first && pieceIdOf(first);
    if (!first || (pieceId && clashPieceId && clashPieceId !== pieceId)) return [];
    return [
      {
        key: `clash:${first.id}`,
        title: 'One value for each measurement',
        verdict: 'incomplete',
        detail: say`Two entries claim the same measurement. Choose the one that stands.`,
        step: 'plan',
        projectId: first.projectId ?? undefined,
      },
    ];
  });
}

export function pourConditions(question: GateQuestion, file: PourFile): GateCondition[] {
  return [earlierWork(question, file), ...noClashes(question, file)];
}
