import { may, Problem, type Role } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import { remembered, type PlantRecord, type PourFile } from '../core';
import { PLACING } from './names';

// These features read the pour, so their kinds cannot be imported here.
const KINDS_OF_CAST_CONCRETE = [
  PLACING.name,
  'release',
  'detensioning',
  'cylinder-break',
  'cure-reading',
];

/** True for a record that could not have been made without concrete in the forms. */
export function showsConcrete({ kind, body }: PlantRecord): boolean {
  const { outcome, source } = body.data as { outcome?: string; source?: string };
  if (kind === 'fresh-test') return outcome === 'placed';
  return kind === 'cure-log' ? source === 'logger' : KINDS_OF_CAST_CONCRETE.includes(kind);
}

/**
 * When Castbook first heard of concrete in the forms: by the placing, unless a test of that concrete
 * was entered first. Correcting or withdrawing either does not move the basis.
 */
export const basisTimeOf = remembered(
  (file: PourFile): Instant | undefined => file.whole.records.find(showsConcrete)?.receivedAt,
);

export function refuseUnlessEngineer(author: Author, field: string, what: string): void {
  if (may(author.role as Role, 'decide')) return;
  const message = `Concrete was recorded for it, so only an engineer can ${what}.`;
  throw new Problem('forbidden', message, { field });
}
