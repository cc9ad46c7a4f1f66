import { valuesOf, type CylinderSize, type CylinderUse } from '@castbook/contracts';
import {
  quantity,
  USUAL_DESIGN_AGE,
  type CYLINDER_CURES,
  type Duration,
  type Instant,
  type Length,
  type Specimen,
} from '@castbook/engine';
import { isTurnedAway } from '../concrete';
import { originalIdOf, remembered, type PourFile, type RecordOf } from '../core';
import { placedAt } from '../pours';
import { BREAK, DISCARD, SET } from './names';

export const MOULD_DIAMETERS: Record<CylinderSize, Length> = {
  '4x8': quantity(4, 'in'),
  '6x12': quantity(6, 'in'),
  '100x200': quantity(100, 'mm'),
  '150x300': quantity(150, 'mm'),
};

export interface Cylinder {
  setId: string;
  number: number;
  /** What is written on it: `A3`. Unique within the pour. */
  label: string;
  loadNumber: number;
  size: CylinderSize;
  mouldedAt: Instant;
  /** Its group's place in the set. Those of one group are planned to be broken together. */
  group: number;
  use: CylinderUse;
  cure: keyof typeof CYLINDER_CURES;
  plannedAge?: Duration;
  /** The first entered, while two clash. */
  broken?: RecordOf<typeof BREAK>;
  discarded?: RecordOf<typeof DISCARD>;
}

export type BrokenCylinder = Cylinder & Required<Pick<Cylinder, 'broken'>>;

export interface CylinderSet {
  id: string;
  record: RecordOf<typeof SET>;
  mouldedAt: Instant;
  /** Its load was turned away, so it says nothing of the pour. */
  isVoid: boolean;
  cylinders: Cylinder[];
}

/** A set that is entered the next morning must not count its age from then. */
function timeMoulded({ body, measuredAt }: RecordOf<typeof SET>, file: PourFile): Instant {
  const placed = placedAt(file);
  return body.data.mouldedAt ?? (placed && placed < measuredAt ? placed : measuredAt);
}

function readSet(record: RecordOf<typeof SET>, file: PourFile): CylinderSet {
  const setId = originalIdOf(record);
  const { letter, loadNumber, size, groups } = valuesOf(record.body.data);
  const mouldedAt = timeMoulded(record, file);
  const plans = groups.flatMap(({ use, cure, age, count }, group) => {
    const plannedAge = age ?? (use === 'design' ? USUAL_DESIGN_AGE : undefined);
    return Array.from({ length: count }, () => ({ group, use, cure, plannedAge }));
  });
  const cylinders = plans.map((plan, index): Cylinder => {
    const number = index + 1;
    const isOfIt = ({ body }: RecordOf<typeof BREAK | typeof DISCARD>): boolean =>
      body.data.setId === setId && body.data.cylinder === number;
    const broken = file.current(BREAK).find(isOfIt);
    const discarded = broken ? undefined : file.current(DISCARD).find(isOfIt);
    const label = `${letter}${number}`;
    return { ...plan, setId, number, label, loadNumber, size, mouldedAt, broken, discarded };
  });
  return { id: setId, record, mouldedAt, isVoid: isTurnedAway(file, loadNumber), cylinders };
}

export const cylinderSetsOf = remembered((file: PourFile): CylinderSet[] => {
  // Two corrections of one set are a clash, and must not double its cylinders meanwhile.
  const records = new Map(file.current(SET).map((record) => [originalIdOf(record), record]));
  return [...records.values()].map((record) => readSet(record, file));
});

/** Those that stand for concrete that was placed. */
export function cylindersOf(file: PourFile): Cylinder[] {
  return cylinderSetsOf(file).flatMap((set) => (set.isVoid ? [] : set.cylinders));
}

export function findCylinder(file: PourFile, setId: string, number: number): Cylinder | undefined {
  return cylinderSetsOf(file).find((set) => set.id === setId)?.cylinders[number - 1];
}

export function isBroken(cylinder: Cylinder): cylinder is BrokenCylinder {
  return cylinder.broken !== undefined;
}

export function isUnused(cylinder: Cylinder): boolean {
  return !cylinder.broken && !cylinder.discarded;
}

/** A cylinder as the engine takes it. */
export function specimenOf({ label, cure, size, broken }: Cylinder): Specimen {
  const { load, diameter, length, cap, fracture, cooledFor } = valuesOf(broken?.body.data) ?? {};
  return {
    label,
    cure,
    diameter: diameter ?? MOULD_DIAMETERS[size],
    length,
    load,
    cap,
    fracture: fracture && Number(fracture),
    cooledFor,
    brokenAt: broken?.measuredAt,
  };
}
