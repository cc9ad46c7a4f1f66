import { type Gate, POUR_STEP_NAMES, type Step } from '@castbook/contracts';
import type { Instant, Phrase } from '@castbook/engine';
import type { GateQuestion, PourFile } from '../core';
import { evaluateGate } from '../gates';
import { isRejected } from '../nonconformances';
import { inWordsOf, lineOf, placedAt, planOf, releasedAt, shipmentOf } from '../pours';
import { inspectionGridOf } from './inspection-grid';

export interface NextAction {
  title: string;
  detail?: Phrase;
  step: Step;
  pieceId?: string;
  nonconformanceId?: string;
  pourId?: string;
  /** True when the way on is held by a failure. */
  isBlocked: boolean;
  takesTime?: boolean;
}

const AT_OPEN_GATE: Record<Gate, Pick<NextAction, 'title' | 'step'>> = {
  pour: { title: 'Place concrete', step: 'pre-pour' },
  release: { title: 'Release', step: 'release' },
  ship: { title: 'Ready to ship', step: 'shipping' },
};

function nextQuestions(file: PourFile, at: Instant): GateQuestion[] {
  if (planOf(file).cancelled) return [];
  const waiting = lineOf(file).filter(({ id }) => !shipmentOf(file, id) && !isRejected(file, id));
  if (waiting.length === 0 && lineOf(file).length > 0) return [];
  if (releasedAt(file)) return waiting.map(({ id }) => ({ gate: 'ship', at, pieceId: id }));
  return [{ gate: placedAt(file) ? 'release' : 'pour', at }];
}

function actionAt(file: PourFile, question: GateQuestion): NextAction {
  const { unmet } = evaluateGate(file, question);
  // Concrete that is placed does not wait for a decision: its tests and readings cannot be made up.
  const pressing = unmet.find(
    ({ task, verdict, takesTime }) =>
      question.gate !== 'pour' && task && verdict === 'incomplete' && !takesTime,
  );
  const need =
    pressing ??
    unmet.find((condition) => condition.nonconformanceId) ??
    unmet.find((condition) => !condition.takesTime) ??
    unmet[0];
  if (!need) {
    const { title, step } = AT_OPEN_GATE[question.gate];
    return { title: inWordsOf(file, title), step, pieceId: question.pieceId, isBlocked: false };
  }

  const { detail, step, takesTime, pieceId = question.pieceId, nonconformanceId, pourId } = need;
  const isBlocked = need.verdict === 'fail';
  const title = isBlocked ? need.title : (need.task ?? need.title);
  // The pour's own work is done once for all its pieces.
  const onPiece = step in POUR_STEP_NAMES ? need.pieceId : pieceId;
  return { title, detail, step, pieceId: onPiece, nonconformanceId, pourId, isBlocked, takesTime };
}

/** Up to this many, pieces are inspected one by one, each with its drawing. */
const MAX_ONE_BY_ONE = 2;

/** A step of a piece that names no piece is done for the whole bed, on the pour's grid. */
function withTheRestOfTheBed(file: PourFile, action: NextAction): NextAction {
  const isOnGrid = action.step === 'inspection' || action.step === 'camber';
  if (!isOnGrid || lineOf(file).length <= MAX_ONE_BY_ONE) return action;
  const cells = inspectionGridOf(file).rows.find(({ piece }) => piece.id === action.pieceId)?.cells;
  const isCamberElsewhere = action.step === 'camber' && !cells?.some(({ isDue }) => isDue);
  if (isCamberElsewhere || cells?.some(({ verdict }) => verdict === 'incomplete')) return action;
  return { title: 'Inspect the pieces', step: 'inspection', isBlocked: false };
}

/**
 * The one thing to do next on a pour: a need of its next gate, or the gate itself. What can be done
 * now comes first, so that neither a 28-day break nor a held piece hides a camber that is due.
 */
export function nextActionOf(file: PourFile, at: Instant): NextAction | undefined {
  let blocked: NextAction | undefined;
  let later: NextAction | undefined;
  for (const question of nextQuestions(file, at)) {
    const action = actionAt(file, question);
    if (action.takesTime) later ??= action;
    else if (action.isBlocked) blocked ??= action;
    else return withTheRestOfTheBed(file, action);
  }
  return blocked ?? later;
}
