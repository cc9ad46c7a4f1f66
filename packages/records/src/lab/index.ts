import type { Page } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { type Definition, isLabKind, type LabKind, type PlantRecord } from '../core';
import { RECORD_KINDS } from '../features';

export const LAB_KINDS: LabKind[] = RECORD_KINDS.filter(isLabKind);

/** The current version of each, the latest first, with the definitions that they name. */
export interface LabPage<Data = unknown> extends Page<PlantRecord<Data>> {
  referenced: Definition[];
  /** By the server's clock. */
  asOf: Instant;
}

export function subjectOf({ lab }: LabKind, { body }: PlantRecord): string {
  return String((body.data as Record<string, unknown>)[lab.subject]);
}
