import { instantAt } from '@castbook/engine';
import type { DueWork, PourFile, RecordOf } from '../core';
import { nameOfNonconformance } from './kinds';
import type { Closure } from './read-nonconformances';
import { actionDoneKind, closureKind } from './step-kinds';

export interface CorrectiveAction {
  nonconformanceId: string;
  closure: Closure;
  action: string;
  owner: string;
  dueOn: string;
  done?: RecordOf<typeof actionDoneKind>;
}

/** An action that was promised stays due, even if its nonconformance is opened again. */
export function correctiveActionsOf(file: PourFile): CorrectiveAction[] {
  return file.current(closureKind).flatMap((closure) => {
    const { nonconformanceId, action, actionOwner: owner, actionDueOn: dueOn } = closure.body.data;
    if (!action || !owner || !dueOn) return [];
    const done = file
      .current(actionDoneKind)
      .find(({ body }) => body.data.closureId === closure.id);
    return { nonconformanceId, closure, action, owner, dueOn, done };
  });
}

export function correctiveActionsDue(file: PourFile): DueWork[] {
  const toDo = correctiveActionsOf(file).filter(({ done }) => !done);
  return toDo.map(({ nonconformanceId, closure, action, owner, dueOn }) => ({
    key: `corrective-action:${closure.id}`,
    title: `${nameOfNonconformance({ nonconformanceId }, file)}: ${action} (${owner})`,
    step: 'nonconformance',
    nonconformanceId,
    projectId: closure.projectId ?? undefined,
    dueAt: instantAt(`${dueOn}T23:59`, file.plant.timeZone),
  }));
}
