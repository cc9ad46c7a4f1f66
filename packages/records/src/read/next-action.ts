import type { Gate, Step } from '@castbook/contracts';
import type { Instant, Phrase } from '@castbook/engine';
import type { GateQuestion, PourFile } from '../core';
import { evaluateGate } from '../gates';
import { isRejected } from '../nonconformances';
import { lineOf, placedAt, planOf, releasedAt, shipmentOf } from '../pours';

export interface NextAction {
  title: string;
  detail?: Phrase;
  step: Step;
  pieceId?: string;
  nonconformanceId?: string;
  /** True when the way on is held by a failure. */
  isBlocked: boolean;
}

const AT_OPEN_GATE: Record<Gate, Pick<NextAction, 'title' | 'step'>> = {
  pour: { title: 'Place concrete', step: 'pre-pour' },
  release: { title: 'Release', step: 'release' },
  ship: { title: 'Ready to ship', step: 'shipping' },
};

function nextQuestion(file: PourFile, at: Instant): GateQuestion | undefined {
  if (planOf(file).cancelled) return undefined;
  const waiting = lineOf(file).filter(({ id }) => !shipmentOf(file, id) && !isRejected(file, id));
  if (waiting.length === 0 && lineOf(file).length > 0) return undefined;
  if (releasedAt(file)) return waiting[0] && { gate: 'ship', at, pieceId: waiting[0].id };
  return { gate: placedAt(file) ? 'release' : 'pour', at };
}

/** The one thing to do next on a pour: the first need of its next gate, or the gate itself. */
export function nextActionOf(file: PourFile, at: Instant): NextAction | undefined {
  const question = nextQuestion(file, at);
  if (!question) return undefined;

  const { unmet } = evaluateGate(file, question);
  const need = unmet.find((condition) => condition.nonconformanceId) ?? unmet[0];
  if (!need) return { ...AT_OPEN_GATE[question.gate], pieceId: question.pieceId, isBlocked: false };

  const { title, detail, step, pieceId = question.pieceId, nonconformanceId } = need;
  return { title, detail, step, pieceId, nonconformanceId, isBlocked: need.verdict === 'fail' };
}
