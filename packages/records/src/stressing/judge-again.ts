import { calculationNamed, judge, type Judgement, type Limit } from '@castbook/engine';
import {
  isOf,
  judgedAsIfCorrected,
  pieceIdOf,
  remembered,
  type PlantRecord,
  type PourFile,
  type RecordBody,
} from '../core';
import { detensioningKind } from './detensioning';
import { stressingLimits } from './sheet';

/** By the limits, because a tablet asks for every strand of the bed after each one is saved. */
const knownJudgements = remembered<Limit[], WeakMap<Judgement, Judgement>>(() => new WeakMap());

/** What was pulled, and to which targets, is settled. Only the limits can have changed. */
export function judgeStressingAgain(
  record: PlantRecord,
  file: PourFile,
): Partial<RecordBody> | undefined {
  if (isOf(detensioningKind, record)) return judgedAsIfCorrected(detensioningKind, record, file);
  const recorded = record.body.judgement;
  const calculation = recorded && calculationNamed(recorded.calculation);
  if (!calculation) return undefined;
  const limits = stressingLimits(file, pieceIdOf(record));
  const known = knownJudgements(limits);
  const judgement = known.get(recorded) ?? judge(calculation, recorded.input, limits);
  known.set(recorded, judgement);
  return { judgement };
}
