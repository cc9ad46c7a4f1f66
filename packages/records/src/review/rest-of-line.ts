import type { Check } from '@castbook/engine';
import { pieceIdOf, type PlantRecord, type PourFile } from '../core';
import { cureVerdictKind } from '../curing';
import { strengthTestKind, strengthTestsOf } from '../cylinders';
import { kindNamed } from '../features';
import { measurementsBehind, type Nonconformance } from '../nonconformances';

function comparableRecords(file: PourFile, failure: PlantRecord): PlantRecord[] {
  // These two are judged again and again, and only the last word on each counts.
  if (failure.kind === cureVerdictKind.name) return [failure];
  if (failure.kind === strengthTestKind.name) {
    const tests = strengthTestsOf(file).filter(({ projectId }) => projectId === failure.projectId);
    return tests.flatMap(({ record }) => record ?? []);
  }
  const kinds = [failure, ...measurementsBehind(file, failure)].map(({ kind }) => kind);
  return file.records.filter((record) => kinds.includes(record.kind) && file.isCurrent(record));
}

function subjectOf(file: PourFile, record: PlantRecord, check: Check): string {
  const kind = kindNamed(record.kind);
  const label = kind.scope === 'pour' ? kind.label?.(record.body.data, file) : undefined;
  const piece = file.definitions.withId(pieceIdOf(record) ?? '')?.name;
  const detail = check.subject ?? (label === check.title ? undefined : label);
  return [piece, detail].filter(Boolean).join(', ');
}

/** The latest verdict of each other piece, strand, test or sensor, under the rules that failed. */
export function restOfLine(file: PourFile, { failures }: Nonconformance): Check[] {
  const failed = failures
    .flatMap(({ body }) => body.judgement?.checks ?? [])
    .filter(({ verdict }) => verdict === 'fail');
  const rules = new Set(failed.map(({ rule }) => rule));
  const latest = new Map<string, Check>();
  for (const record of new Set(failures.flatMap((failure) => comparableRecords(file, failure)))) {
    for (const check of record.body.judgement?.checks ?? []) {
      if (!rules.has(check.rule) || failed.includes(check)) continue;
      const subject = subjectOf(file, record, check);
      latest.set(`${check.rule} ${subject}`, { ...check, subject });
    }
  }
  return [...latest.values()];
}
