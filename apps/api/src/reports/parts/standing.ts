import {
  cureVerdictKind,
  cureVerdictOf,
  isOf,
  strengthTestKind,
  strengthTestsOf,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';

/** A verdict that Castbook has since written again, as more breaks or readings came, does not stand. */
export function stands(file: PourFile, record: PlantRecord): boolean {
  if (isOf(cureVerdictKind, record)) return record === cureVerdictOf(file);
  if (isOf(strengthTestKind, record))
    return strengthTestsOf(file).some((test) => test.record === record);
  const isOwnBookkeeping = record.body.causedBy && !record.body.judgement;
  return file.isCurrent(record) && !isOwnBookkeeping;
}
