import { answersIn, fieldsOf, type Answer } from '@castbook/contracts';
import type * as z from 'zod';
import type { Named } from './definitions';

function answersOf(kind: Named<z.ZodType>, data: unknown): Answer[] {
  return answersIn(fieldsOf(kind.schema), data as object);
}

export interface Reference {
  path: string;
  kind: string;
  id: string;
}

/** The definitions that an entry's data names. */
export function referencesIn(kind: Named<z.ZodType>, data: unknown): Reference[] {
  return answersOf(kind, data).flatMap(({ path, field: { input }, value }) =>
    input.type === 'reference' ? { path, kind: input.kind, id: String(value) } : [],
  );
}

export interface AttachmentReference {
  path: string;
  hash: string;
  bulk: boolean;
}

/** The attachments that an entry's data binds. */
export function attachmentsIn(kind: Named<z.ZodType>, data: unknown): AttachmentReference[] {
  return answersOf(kind, data).flatMap(({ path, field: { input }, value }) =>
    input.type === 'attachment' ? { path, hash: String(value), bulk: input.bulk ?? false } : [],
  );
}
