import { evidenceSchema, nonconformanceSchema } from '@castbook/contracts';
import { pourKind, type PourFile } from '../core';

/** `NC-0042`. A tablet shows one that the server has not numbered yet as `NC-new`. */
export function nonconformanceName(number: number): string {
  return number === 0 ? 'NC-new' : `NC-${String(number).padStart(4, '0')}`;
}

export const nonconformanceKind = pourKind({
  name: 'nonconformance',
  title: 'Nonconformance opened',
  permission: 'measure',
  step: 'nonconformance',
  final: true,
  schema: nonconformanceSchema,
  label: ({ number }) => nonconformanceName(number),
});

export function nameOfNonconformance(
  { nonconformanceId }: { nonconformanceId: string },
  file: PourFile,
): string | undefined {
  const opened = file.find(nonconformanceKind, nonconformanceId);
  return opened && nonconformanceName(opened.body.data.number);
}

export const evidenceKind = pourKind({
  name: 'evidence',
  title: 'Failure linked',
  permission: 'measure',
  step: 'nonconformance',
  final: true,
  schema: evidenceSchema,
  label: nameOfNonconformance,
});
