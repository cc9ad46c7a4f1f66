import {
  isOf,
  judgedAsIfCorrected,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  type RecordBody,
} from '../core';
import { bedRemovalKind } from './bed-removal';
import { heatStartKind } from './heat-start';
import { judgeCure } from './judge-cure';
import { cureLogKind, cureReadingKind } from './kinds';
import { cureVerdictKind, cureVerdictsOf } from './verdict';

/** Readings that came and went while no placing was recorded are in no verdict. */
function wasNeverJudged(record: PlantRecord, file: PourFile): boolean {
  const from = file.records.indexOf(record);
  const to = file.records.findIndex(({ body }) => body.corrects?.recordId === record.id);
  return to > from && !file.records.slice(from, to).some((each) => isOf(cureVerdictKind, each));
}

export function judgeCuringAgain(
  record: PlantRecord,
  file: PourFile,
): Partial<RecordBody> | undefined {
  if (isOf(bedRemovalKind, record)) return judgedAsIfCorrected(bedRemovalKind, record, file);
  if (record === cureVerdictsOf(file).at(-1)) {
    const cure = judgeCure(file);
    return cure && { judgement: cure.judgement, data: { excursions: cure.excursions } };
  }
  const isMeasured = [cureLogKind, cureReadingKind, heatStartKind].some(
    ({ name }) => name === record.kind,
  );
  if (!isMeasured || !wasNeverJudged(record, file)) return undefined;
  const withIt = file.where(
    (each) => each === record || originalIdOf(each) !== originalIdOf(record),
  );
  const judgement = judgeCure(withIt)?.judgement;
  const isItsFault = judgement?.verdict === 'fail' && judgeCure(file)?.judgement.verdict !== 'fail';
  return isItsFault ? { judgement } : undefined;
}
