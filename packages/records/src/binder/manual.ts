import { type BinderDates, qcManualSchema } from '@castbook/contracts';
import type { Day } from '@castbook/engine';
import { definitionKind, type DefinitionOf, type Definitions, type Feature } from '../core';

export const qcManualKind = definitionKind({
  name: 'qc-manual',
  title: 'QC manual',
  plural: 'QC manuals',
  route: 'qc-manuals',
  permission: 'set-up',
  schema: qcManualSchema,
  nameOf: ({ name, revision }) => `${name}, revision ${revision}`,
});

export type QcManual = DefinitionOf<typeof qcManualKind>;

export const binderFeature: Feature = { kinds: [qcManualKind] };

export interface ManualInForce {
  manual: QcManual;
  /** The day on which a later revision took its place. */
  replacedOn?: Day;
}

/** The revisions that were in force on any of these days, the earliest first. */
export function manualsInForce(
  definitions: Definitions,
  { from, to }: BinderDates,
): ManualInForce[] {
  const manuals = definitions
    .inUse(qcManualKind)
    .sort((a, b) => a.data.effectiveOn.localeCompare(b.data.effectiveOn));
  const days = manuals.map(({ data }) => data.effectiveOn);
  return manuals
    .map((manual) => ({ manual, replacedOn: days.find((day) => day > manual.data.effectiveOn) }))
    .filter(({ manual }) => manual.data.effectiveOn <= to)
    .filter(({ replacedOn }) => replacedOn === undefined || replacedOn > from);
}
