import {
  liftingCheckSchema,
  strutCheckSchema,
  transferCheckSchema,
  valuesOf,
} from '@castbook/contracts';
import { judge, Refusal, strutCalculation } from '@castbook/engine';
import {
  pieceIdOf,
  pourKind,
  type Feature,
  type PlantRecord,
  type PourFile,
  type RecordOf,
  type Submission,
} from '../core';
import {
  dispositionKind,
  nameOfNonconformance,
  pieceNamed,
  recordsNaming,
} from '../nonconformances';
import { pieceLimits } from '../pours';
import { judgeLifting, judgeTransfer } from './judge-checks';

/** An aid to a decision. With no `cause` and no gate condition, it opens and closes nothing. */
const AID = {
  permission: 'decide',
  step: 'nonconformance',
  final: true,
  isAid: true,
  label: nameOfNonconformance,
  admit({ data }: Submission<{ nonconformanceId: string; pieceId: string }>, file: PourFile): void {
    pieceNamed(file, data);
  },
} as const;

export const transferCheckKind = pourKind({
  ...AID,
  name: 'transfer-check',
  title: 'Stresses at transfer',
  route: 'transfer-checks',
  schema: transferCheckSchema,
  judge: ({ data }, file) => judgeTransfer(data, file),
});

export const liftingCheckKind = pourKind({
  ...AID,
  name: 'lifting-check',
  title: 'Stability when lifted',
  route: 'lifting-checks',
  schema: liftingCheckSchema,
  judge: ({ data }, file) => judgeLifting(data, file),
});

export const strutCheckKind = pourKind({
  ...AID,
  name: 'strut-check',
  title: 'Strut, node and tie',
  route: 'strut-checks',
  schema: strutCheckSchema,
  judge: ({ data }, file) =>
    judge(strutCalculation, valuesOf(data), pieceLimits(file, data.pieceId)),
});

export const AS_BUILT_KINDS = [transferCheckKind, liftingCheckKind, strutCheckKind];

export function asBuiltChecksOf(
  file: PourFile,
  nonconformanceId: string,
  pieceId?: string,
): PlantRecord[] {
  return recordsNaming(file, nonconformanceId)
    .filter((record) => AS_BUILT_KINDS.some(({ name }) => name === record.kind))
    .filter((record) => pieceId === undefined || pieceIdOf(record) === pieceId);
}

function refuseOthersChecks(entry: Submission, file: PourFile): void {
  if (entry.kind !== dispositionKind.name) return;
  const data = entry.data as RecordOf<typeof dispositionKind>['body']['data'];
  const own = asBuiltChecksOf(file, data.nonconformanceId, data.pieceId).map(({ id }) => id);
  if (data.checkIds?.some((id) => !own.includes(id))) {
    throw new Refusal('checkIds', 'This is not a check of this piece for this nonconformance.');
  }
}

export const asBuiltFeature: Feature = { kinds: AS_BUILT_KINDS, admit: refuseOthersChecks };
