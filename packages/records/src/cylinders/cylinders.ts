import {
  type BreakPurpose,
  type CylinderSize,
  type CylinderUse,
  valuesOf,
} from '@castbook/contracts';
import {
  addHours,
  type CYLINDER_CURES,
  type Duration,
  type Instant,
  type Length,
  quantity,
  type Specimen,
  USUAL_DESIGN_AGE,
} from '@castbook/engine';
import { isTurnedAway, wasEverPlaced } from '../concrete';
import {
  type CopyOf,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  type RecordOf,
  remembered,
} from '../core';
import { firstLoadedAt, placedAt } from '../pours';
import { BREAK, DISCARD, SET } from './names';
import { isUnlinked, originOf } from './shared-sets';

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
  /** Set if another pour made it. Its `recordId` is the set's id there. */
  sharedFrom?: CopyOf;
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

export const MAX_LIKELY_POUR_TIME = quantity(12, 'h');

/** A set counts its age from the pour: not from its entry the next morning, nor from a far-off time. */
export function timeMoulded(record: RecordOf<typeof SET>, file: PourFile): Instant {
  const { body, measuredAt } = record;
  const placed = body.copyOf ? originOf(file, record)?.placedAt : placedAt(file);
  if (!placed) return body.data.mouldedAt ?? measuredAt;
  const { mouldedAt = placed < measuredAt ? placed : measuredAt } = body.data;
  const [earliest, latest] = [
    addHours(placed, -MAX_LIKELY_POUR_TIME),
    addHours(placed, MAX_LIKELY_POUR_TIME),
  ];
  return [earliest, mouldedAt, latest].sort()[1] ?? mouldedAt;
}

type CylinderPlan = Pick<Cylinder, 'group' | 'use' | 'cure' | 'plannedAge'>;

/** What a set's entry says of each of its cylinders. */
export function plansOf(record: RecordOf<typeof SET>): CylinderPlan[] {
  return valuesOf(record.body.data).groups.flatMap(({ use, cure, age, count }, group) => {
    const plannedAge = age ?? (use === 'design' ? USUAL_DESIGN_AGE : undefined);
    return Array.from({ length: count }, () => ({ group, use, cure, plannedAge }));
  });
}

/** The entry of a set that stood when a record arrived. */
export function setWhen(
  file: PourFile,
  setId: string,
  record: PlantRecord,
): RecordOf<typeof SET> | undefined {
  const { records } = file.whole;
  const before = records.slice(
    0,
    records.findIndex(({ id }) => id === record.id),
  );
  return before.findLast((each) => originalIdOf(each) === setId) as
    RecordOf<typeof SET> | undefined;
}

/** Once it is broken, a standard-cured cylinder cannot be relabeled to speak for the product. */
function wasStandardCured(file: PourFile, record: RecordOf<typeof SET>, number: number): boolean {
  if (!record.body.corrects) return false;
  const setId = originalIdOf(record);
  const first = file.whole
    .ever(BREAK)
    .find(({ body }) => body.data.setId === setId && body.data.cylinder === number);
  const then = first && setWhen(file, setId, first);
  return then !== undefined && plansOf(then)[number - 1]?.cure === 'standard';
}

/** Whether a set stood as void when the pour's strength was first seen. Undefined until it has been. */
export function wasVoidAtFirstBreak(
  file: PourFile,
  set: RecordOf<typeof SET>,
): boolean | undefined {
  const { whole } = file;
  const [firstBreak] = whole.ever(BREAK);
  const [firstEntry = set] = whole.versionsOf(set);
  if (!firstBreak) return undefined;
  const last = Math.max(
    ...[firstBreak, firstEntry].map(({ id }) => whole.records.findIndex((each) => each.id === id)),
  );
  const then = whole.but({ records: whole.records.slice(0, last + 1) });
  return isTurnedAway(then, (then.versionsOf(set).at(-1) ?? set).body.data.loadNumber);
}

/** A shared set keeps the letter that is written on it, which the pour may have used already. */
function suffixOf(record: RecordOf<typeof SET>, file: PourFile): string {
  if (!record.body.copyOf) return '';
  const { letter } = record.body.data;
  const first = file.whole
    .ever(SET)
    .find((each) => each.body.data.letter === letter && !isUnlinked(file, each));
  return first && originalIdOf(first) !== originalIdOf(record) ? ' (shared)' : '';
}

function readSet(record: RecordOf<typeof SET>, file: PourFile): CylinderSet {
  const setId = originalIdOf(record);
  const { letter, loadNumber, size } = record.body.data;
  const mouldedAt = timeMoulded(record, file);
  const sharedFrom = record.body.copyOf && file.whole.record(setId)?.body.copyOf;
  const suffix = suffixOf(record, file);
  const cylinders = plansOf(record).map((plan, index): Cylinder => {
    const number = index + 1;
    const isOfIt = ({ body }: RecordOf<typeof BREAK | typeof DISCARD>): boolean =>
      body.data.setId === setId && body.data.cylinder === number;
    const broken = file.current(BREAK).find(isOfIt);
    const discarded = broken ? undefined : file.current(DISCARD).find(isOfIt);
    const label = `${letter}${number}${suffix}`;
    const cure = wasStandardCured(file, record, number) ? 'standard' : plan.cure;
    const ofSet = { setId, loadNumber, sharedFrom, size, mouldedAt };
    return { ...plan, ...ofSet, cure, number, label, broken, discarded };
  });
  // Nobody breaks the cylinders of a load that went back, so a break shows that it was placed after all.
  const wasPlaced = cylinders.some(isBroken) && wasEverPlaced(file, loadNumber);
  const isOfLoadTurnedAway =
    isTurnedAway(file, loadNumber) && !wasPlaced && (wasVoidAtFirstBreak(file, record) ?? true);
  return {
    id: setId,
    record,
    mouldedAt,
    isVoid: isOfLoadTurnedAway || originOf(file, record)?.isVoid === true,
    cylinders,
  };
}

export const cylinderSetsOf = remembered((file: PourFile): CylinderSet[] => {
  // Two corrections of one set are a clash, and must not double its cylinders meanwhile.
  const standing = file.current(SET).filter((record) => !isUnlinked(file, record));
  const records = new Map(standing.map((record) => [originalIdOf(record), record]));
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

/** A break's time decides what it counts for. Only a cylinder that cured as the product did shows release. */
export function purposeAt(file: PourFile, { cure }: Cylinder, at: Instant): BreakPurpose {
  const loaded = firstLoadedAt(file);
  return cure !== 'standard' && (!loaded || at <= loaded) ? 'release' : 'design';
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
