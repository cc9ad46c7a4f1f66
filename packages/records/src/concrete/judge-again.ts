import { worstOf, type Check } from '@castbook/engine';
import { judgedAsIfCorrected, type PlantRecord, type PourFile, type RecordBody } from '../core';
import { batchKind, freshTestKind } from './kinds';
import { isTicketGap } from './ticket-gaps';

/** A range that is given later judges what was measured. It cannot ask for a test that was not due. */
export function judgeLoadAgain(
  record: PlantRecord,
  file: PourFile,
): Partial<RecordBody> | undefined {
  const kind = record.kind === batchKind.name ? batchKind : freshTestKind;
  const { judgement } = judgedAsIfCorrected(kind, record, file);
  if (!judgement) return undefined;
  const wasDue = ({ rule }: Check): boolean =>
    record.body.judgement?.checks.some((each) => each.rule === rule) ?? false;
  const isAskedByRevision = file.standard !== undefined;
  const checks = judgement.checks.filter(
    (check) => check.measured ?? (wasDue(check) || isAskedByRevision || isTicketGap(check)),
  );
  if (checks.length === 0) return undefined;
  return {
    judgement: { ...judgement, checks, verdict: worstOf(checks.map(({ verdict }) => verdict)) },
  };
}
