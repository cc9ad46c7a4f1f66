import { say } from '@castbook/engine';
import type { GateCondition, GateQuestion, PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { lineOf, linePiece } from '../pours';
import { ownerHoldsOn } from './holds';
import { stampsOf } from './stamp';

/** The bed is poured and released as one, so a hold on any piece stops that for all. */
function holdsLifted({ pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  const onBed = lineOf(file).map(({ id }) => id);
  const held = (pieceId ? [pieceId] : onBed).flatMap((id) => ownerHoldsOn(file, id));
  return held
    .filter(({ body }) => pieceId ?? !isRejected(file, body.data.pieceId))
    .map(({ id, body: { data } }) => ({
      key: `owner-hold:${id}`,
      title: "The inspector's hold must be lifted",
      verdict: 'fail',
      detail: say`${data.reason}`,
      step: 'piece',
      pieceId: data.pieceId,
      cannotBeOverridden: true,
    }));
}

function stamped({ pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  if (!pieceId || !linePiece(file, pieceId).project.data.needsStamp) return [];
  const need = {
    key: 'stamp',
    title: "Inspector's stamp",
    step: 'shipping',
    pieceId,
    cannotBeOverridden: true,
  } as const;
  const stamp = stampsOf(file, pieceId).at(-1);
  if (!stamp) return [{ ...need, verdict: 'incomplete', detail: say`Not stamped yet.` }];
  if (!stamp.lapse) return [{ ...need, verdict: 'pass' }];
  const detail = say`The stamp has lapsed. ${stamp.lapse.body.data.reason}`;
  return [{ ...need, verdict: 'fail', detail }];
}

export function ownerConditions(question: GateQuestion, file: PourFile): GateCondition[] {
  return [...holdsLifted(question, file), ...stamped(question, file)];
}
