import { isOf, type PlantRecord, type PourFile } from '../core';
import { standingVersionOf } from './affected-piece';
import { byHandKind } from './by-hand';
import { secondCheckKind } from './step-kinds';

/** Castbook writes a follow-up in the name of whoever set it off, who may have measured nothing. */
function isMeasurement(file: PourFile, record: PlantRecord): boolean {
  if (!record.body.causedBy) return !isOf(byHandKind, record);
  return file.record(record.body.causedBy)?.body.judgement !== undefined;
}

/** The ids of those who took a failed measurement, or gave it the value that it has now. */
export function measurersOf(file: PourFile, failure: PlantRecord): string[] {
  if (!isMeasurement(file, failure)) return [];
  const latest = standingVersionOf(file, failure) ?? failure;
  return [failure.author.id, latest.author.id];
}

/** The failures that a person measured and nobody else has checked, and so may not approve. */
export function uncheckedWorkOf(file: PourFile, failures: PlantRecord[], personId: string): PlantRecord[] {
  const checks = file.current(secondCheckKind).filter(({ author }) => author.id !== personId);
  const isChecked = (failure: PlantRecord): boolean => {
    const latest = file.records.indexOf(standingVersionOf(file, failure) ?? failure);
    return checks.some(
      (check) => check.body.data.recordId === failure.id && file.records.indexOf(check) > latest,
    );
  };
  return failures.filter((each) => measurersOf(file, each).includes(personId) && !isChecked(each));
}
