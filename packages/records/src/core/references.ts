import { answersIn, fieldsOf, type Answer } from '@castbook/contracts';
import type * as z from 'zod/mini';
import type { Named } from './definitions';

function answersOf(kind: Named<z.ZodMiniType>, data: unknown): Answer[] {
  return answersIn(fieldsOf(kind.schema), data as object);
}

export interface Reference {
  path: string;
  kind: string;
  id: string;
  ofType?: string;
}

/** The definitions that an entry's data names. */
export function referencesIn(kind: Named<z.ZodMiniType>, data: unknown): Reference[] {
  const references: Reference[] = [];
  for (const { path, field, value } of answersOf(kind, data)) {
    const { input } = field;
    if (input.type !== 'reference') continue;
    references.push({ path, kind: input.kind, id: String(value), ofType: input.ofType });
  }
  return references;
}

export interface AttachmentReference {
  path: string;
  hash: string;
  bulk: boolean;
  viewable?: boolean;
}

/** The attachments that an entry's data binds. */
export function attachmentsIn(kind: Named<z.ZodMiniType>, data: unknown): AttachmentReference[] {
  const attachments: AttachmentReference[] = [];
  for (const { path, field, value } of answersOf(kind, data)) {
    if (field.input.type !== 'attachment') continue;
    const { bulk = false, viewable } = field.input;
    attachments.push({ path, hash: String(value), bulk, viewable });
  }
  return attachments;
}

/** Also an imported file, which may name any project and so is bound without being handed to inspectors. */
export function filesBoundBy(kind: Named<z.ZodMiniType>, data: unknown): AttachmentReference[] {
  const { originalHash } = data as { originalHash?: string };
  const original = originalHash ? [{ path: 'originalHash', hash: originalHash, bulk: false }] : [];
  return [...attachmentsIn(kind, data), ...original];
}
