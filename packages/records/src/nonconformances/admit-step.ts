import { NEED_NAMES, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import type { Named, PourFile, Submission } from '../core';
import type { AffectedPiece } from './affected-piece';
import { correctiveActionsOf } from './corrective-actions';
import { isOwnUncheckedWork, measurersOf } from './own-work';
import {
  distinctFailuresOf,
  nonconformanceIdOf,
  nonconformancesOf,
  type Nonconformance,
} from './read-nonconformances';
import { remeasurementsOf } from './remeasurements';
import * as kinds from './step-kinds';

type Sent<Kind extends Named<z.ZodMiniType>> = Submission<z.output<Kind['schema']>>;
type ForPiece = { nonconformanceId: string; pieceId: string };

export function nonconformanceNamed(file: PourFile, id: string): Nonconformance {
  const found = nonconformancesOf(file).find((each) => each.id === id);
  if (!found) throw new Refusal('nonconformanceId', 'This pour has no such nonconformance.');
  return found;
}

/** The nonconformance that a step names, and how its piece stands in it. */
export function pieceNamed(file: PourFile, data: ForPiece): [Nonconformance, AffectedPiece] {
  const nonconformance = nonconformanceNamed(file, data.nonconformanceId);
  const affected = nonconformance.pieces.find(({ piece }) => piece.id === data.pieceId);
  if (!affected) throw new Refusal('pieceId', 'This nonconformance does not hold this piece.');
  return [nonconformance, affected];
}

function admitSecondCheck(
  { data, author }: Sent<typeof kinds.secondCheckKind>,
  file: PourFile,
): void {
  const { failures } = nonconformanceNamed(file, data.nonconformanceId);
  const failure = failures.find(({ id }) => id === data.recordId);
  if (!failure) throw new Refusal('recordId', 'This nonconformance has no such failure.');
  const [first, another] = measurersOf(file, failure);
  if (first?.id !== author.id || another) return;
  throw new Problem(
    'forbidden',
    'You took this measurement. Anyone else on the staff can check it.',
  );
}

function admitDisposition(
  { data, author }: Sent<typeof kinds.dispositionKind>,
  file: PourFile,
): void {
  const [nonconformance] = pieceNamed(file, data);
  const failures = distinctFailuresOf(nonconformance, data.pieceId);
  if (failures.some(({ id }) => data.failureIds?.includes(id) === false)) {
    throw new Problem(
      'conflict',
      'Another failure has joined since you opened this page. Review it, then decide.',
    );
  }
  const keepsTheFault = data.decision === 'use-as-is' || data.decision === 'repair';
  if (keepsTheFault && failures.some((each) => isOwnUncheckedWork(file, each, author.id))) {
    throw new Problem(
      'forbidden',
      'You took this measurement, so you cannot approve it alone. Another engineer can decide. ' +
        'Or a technician or the administrator can confirm the measurement on this page first.',
    );
  }
}

function admitOwnersAnswer(
  { data }: Submission<ForPiece & { dispositionId: string }>,
  file: PourFile,
): void {
  const [, { disposition, needsConcurrence, objection }] = pieceNamed(file, data);
  if (disposition?.id !== data.dispositionId) {
    throw new Problem(
      'conflict',
      'This is not the latest decision on this piece. Read that one first.',
    );
  }
  if (!needsConcurrence)
    throw new Problem('conflict', "This decision does not need the owner's concurrence.");
  if (objection)
    throw new Problem('conflict', 'The owner has objected, so an engineer must decide again.');
}

/** Work that was done is kept, even under a decision that has been replaced. It then settles nothing. */
function admitRepair({ data }: Sent<typeof kinds.repairKind>, file: PourFile): void {
  const decided = file.find(kinds.dispositionKind, data.dispositionId)?.body.data;
  const isOurs =
    decided?.pieceId === data.pieceId && decided.nonconformanceId === data.nonconformanceId;
  if (!isOurs || (decided.decision !== 'repair' && decided.decision !== 'rework')) {
    throw new Refusal('dispositionId', 'No engineer has decided to repair or rework this piece.');
  }
  if (decided.decision === 'repair' && !data.procedureId) {
    throw new Refusal('procedureId', "Choose one of the plant's approved procedures.");
  }
  if (file.definitions.find(kinds.repairProcedureKind, data.procedureId)?.retired) {
    throw new Refusal('procedureId', 'This procedure is retired.');
  }
}

function admitReinspection(entry: Sent<typeof kinds.reinspectionKind>, file: PourFile): void {
  const { data, author, measuredAt } = entry;
  const [nonconformance, affected] = pieceNamed(file, data);
  const repair = file.find(kinds.repairKind, data.repairId);
  if (
    repair?.body.data.pieceId !== data.pieceId ||
    nonconformanceIdOf(repair) !== nonconformance.id
  ) {
    throw new Refusal('repairId', 'This piece has no such repair.');
  }
  if (measuredAt < repair.measuredAt) throw new Refusal('measuredAt', 'This is before the repair.');
  if (data.result === 'fail') return;
  if (repair.author.id === author.id) {
    throw new Problem(
      'forbidden',
      'You did this work, so you cannot pass it. Anyone else on the staff can.',
    );
  }

  const { passing, failing, missing } = remeasurementsOf(file, nonconformance, affected);
  if (failing.length > 0) throw new Refusal('result', 'The latest measurement does not pass.');
  if (missing.length > 0 && affected.decision === 'rework') {
    throw new Refusal(
      'result',
      'Rework must be measured again, against the same limit, before it can pass.',
    );
  }
  const named = new Set(data.measurementIds);
  if (named.size !== passing.length || !passing.every(({ id }) => named.has(id))) {
    throw new Refusal(
      'measurementIds',
      'Name the latest passing measurement of each fault, and no other.',
    );
  }
}

function admitClosure({ data }: Sent<typeof kinds.closureKind>, file: PourFile): void {
  const { shares, severity } = nonconformanceNamed(file, data.nonconformanceId);
  const [share, another] = shares.filter(
    (each) => (data.projectId ?? each.projectId) === each.projectId,
  );
  if (!share || another)
    throw new Refusal('projectId', 'Choose one of the projects whose pieces it holds.');
  if (share.closure)
    throw new Problem('conflict', `${share.closure.author.name} has closed it already.`);
  const held = share.pieces.flatMap(({ piece, need }) =>
    need ? `${piece.name} ${NEED_NAMES[need].toLowerCase()}` : [],
  );
  if (held.length > 0)
    throw new Problem('conflict', `It cannot be closed yet: ${held.join(', ')}.`);

  const parts = ['action', 'actionOwner', 'actionDueOn'] as const;
  const hasAction = shares.some(({ closure }) => closure?.body.data.action);
  const isNeeded = (severity !== 'minor' && !hasAction) || parts.some((part) => data[part]);
  const blank = parts.find((part) => !data[part]);
  if (isNeeded && blank)
    throw new Refusal(blank, 'Give the corrective action, its owner and its date.');
}

function admitActionDone({ data }: Sent<typeof kinds.actionDoneKind>, file: PourFile): void {
  const action = correctiveActionsOf(file).find(({ closure, nonconformanceId }) => {
    return closure.id === data.closureId && nonconformanceId === data.nonconformanceId;
  });
  if (!action) throw new Refusal('closureId', 'This nonconformance has no such corrective action.');
}

type Admit = (entry: Submission<never>, file: PourFile) => void;

function rule<Schema extends z.ZodMiniType>(
  kind: Named<Schema>,
  admit: (entry: Submission<z.output<Schema>>, file: PourFile) => void,
): [string, Admit] {
  return [kind.name, admit];
}

const RULES = new Map([
  rule(kinds.secondCheckKind, admitSecondCheck),
  rule(kinds.dispositionKind, admitDisposition),
  rule(kinds.concurrenceKind, admitOwnersAnswer),
  rule(kinds.objectionKind, admitOwnersAnswer),
  rule(kinds.writtenConcurrenceKind, admitOwnersAnswer),
  rule(kinds.repairKind, admitRepair),
  rule(kinds.reinspectionKind, admitReinspection),
  rule(kinds.closureKind, admitClosure),
  rule(kinds.actionDoneKind, admitActionDone),
]);

/** Refuses a step that is out of turn, or that is not its author's to take. */
export function admitStep(entry: Submission, file: PourFile): void {
  RULES.get(entry.kind)?.(entry as Submission<never>, file);
}
