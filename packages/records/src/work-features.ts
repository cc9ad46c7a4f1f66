import { aggregatesFeature } from './aggregates';
import { asBuiltFeature } from './as-built';
import { binderFeature } from './binder/manual';
import { camberFeature } from './camber';
import { concreteFeature } from './concrete';
import type { Feature, PourKind } from './core';
import { curingFeature } from './curing';
import { cylindersFeature } from './cylinders';
import { deliveriesFeature } from './deliveries';
import { designsFeature } from './designs';
import { equipmentFeature } from './equipment';
import { gradingsFeature } from './gradings';
import { inspectionsFeature } from './inspections';
import { materialsFeature } from './materials';
import { nonconformancesFeature } from './nonconformances';
import { orderOfWorkFeature } from './order-of-work';
import { ownerFeature } from './owner';
import { peopleFeature } from './people';
import { photosFeature } from './photos';
import { plantFeature } from './plant';
import { instrumentsFeature } from './instruments';
import { routineFeature } from './routine';
import { poursFeature } from './pours';
import { projectsFeature } from './projects';
import { recoveryFeature } from './recovery';
import { signaturesFeature } from './signatures';
import { specificationsFeature } from './specifications';
import { spreadsheetsFeature } from './spreadsheets';
import { stressingFeature } from './stressing';
import { ticketsFeature } from './tickets';
import { yardFeature } from './yard';

/** Every feature that the gates ask, in the order of a pour's day. */
export const WORK_FEATURES: Feature[] = [
  plantFeature,
  peopleFeature,
  recoveryFeature,
  specificationsFeature,
  projectsFeature,
  equipmentFeature,
  instrumentsFeature,
  routineFeature,
  spreadsheetsFeature,
  designsFeature,
  binderFeature,
  aggregatesFeature,
  poursFeature,
  stressingFeature,
  concreteFeature,
  gradingsFeature,
  ticketsFeature,
  curingFeature,
  cylindersFeature,
  camberFeature,
  inspectionsFeature,
  materialsFeature,
  orderOfWorkFeature,
  photosFeature,
  nonconformancesFeature,
  asBuiltFeature,
  ownerFeature,
  signaturesFeature,
  yardFeature,
  deliveriesFeature,
];

const FEATURES_BY_KIND = new Map(
  WORK_FEATURES.flatMap((feature) =>
    feature.kinds.map((kind) => [kind.name, { feature, kind }] as const),
  ),
);

/** Undefined for a record that the gates, or the answers to bad news, wrote. */
export function workKindOf({ kind: name }: { kind: string }): PourKind | undefined {
  const kind = FEATURES_BY_KIND.get(name)?.kind;
  return kind?.scope === 'pour' ? kind : undefined;
}

export function featureOf({ kind }: { kind: string }): Feature | undefined {
  return FEATURES_BY_KIND.get(kind)?.feature;
}
