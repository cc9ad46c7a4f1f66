import { isOf, type PlantRecord, type PourFile } from '../core';
import { cureVerdictKind, cureVerdictOf } from '../curing';
import { strengthTestKind, strengthTestsOf } from '../cylinders';

/** A verdict that Castbook has since written again, as more breaks or readings came, does not stand. */
export function stands(file: PourFile, record: PlantRecord): boolean {
  if (isOf(cureVerdictKind, record)) return record === cureVerdictOf(file);
  if (isOf(strengthTestKind, record))
    return strengthTestsOf(file).some((test) => test.record === record);
  const isOwnBookkeeping = record.body.causedBy && !record.body.judgement;
  return file.isCurrent(record) && !isOwnBookkeeping;
}

function isUndecided(record: PlantRecord): boolean {
  return record.body.judgement?.verdict === 'incomplete';
}

/** It has a check that could not be made, as when a mix has no range for its slump. */
export function isNotFullyJudged(file: PourFile, record: PlantRecord): boolean {
  return isUndecided(record) && stands(file, record);
}

/** Incomplete only while its cure ran or its second cylinder waited, and since judged again. */
export function isInterim(file: PourFile, record: PlantRecord): boolean {
  const isRunningVerdict = isOf(cureVerdictKind, record) || isOf(strengthTestKind, record);
  return isRunningVerdict && isUndecided(record) && !stands(file, record);
}
