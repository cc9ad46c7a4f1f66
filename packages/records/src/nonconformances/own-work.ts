import type { Author } from '@castbook/ledger';
import type { PlantRecord, PourFile } from '../core';
import { standingVersionOf } from './affected-piece';
import { evidenceKind } from './kinds';
import { secondCheckKind } from './step-kinds';

/** What people measured that led to a failure. Whoever only set a follow-up off measured nothing. */
export function measurementsBehind(file: PourFile, failure: PlantRecord): PlantRecord[] {
  const link = file.current(evidenceKind).find(({ body }) => body.data.recordId === failure.id);
  const ids = link?.body.data.measurementIds ?? (failure.body.causedBy ? [] : [failure.id]);
  return ids.flatMap((id) => file.record(id) ?? []);
}

function withLatestVersions(file: PourFile, failure: PlantRecord): PlantRecord[] {
  return measurementsBehind(file, failure).flatMap((record) => [
    record,
    standingVersionOf(file, record) ?? record,
  ]);
}

/** Those who took a failure's measurements, or gave them the values that they have now. */
export function measurersOf(file: PourFile, failure: PlantRecord): Author[] {
  const authors = withLatestVersions(file, failure).map(({ author }) => author);
  return [...new Map(authors.map((author) => [author.id, author])).values()];
}

/** True if this person measured it, and nobody else has confirmed it as it now stands. */
export function isOwnUncheckedWork(
  file: PourFile,
  failure: PlantRecord,
  personId: string,
): boolean {
  const own = withLatestVersions(file, failure).filter(({ author }) => author.id === personId);
  if (own.length === 0) return false;
  const lastChange = Math.max(...own.map((record) => file.records.indexOf(record)));
  return !file.current(secondCheckKind).some((check) => {
    const isByAnother = check.body.data.recordId === failure.id && check.author.id !== personId;
    return isByAnother && file.records.indexOf(check) > lastChange;
  });
}
