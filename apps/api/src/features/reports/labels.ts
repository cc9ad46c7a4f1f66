import { CYLINDER_USE_NAMES } from '@castbook/contracts';
import {
  addHours,
  CYLINDER_CURES,
  DAY_MS,
  dayOf,
  formatDay,
  formatValue,
  HOUR_MS,
  inUnit,
  type UnitSystem,
} from '@castbook/engine';
import {
  bedOf,
  type Cylinder,
  cylinderSetsOf,
  lineOf,
  mixOfLoad,
  placedAt,
  planOf,
  type PourFile,
} from '@castbook/records';
import type { LabelOrder } from './print-job';

export interface Label {
  /** The screen that its QR code opens. */
  path: string;
  name: string;
  lines: string[];
}

const HOURS_IN_A_DAY = DAY_MS / HOUR_MS;

function pieceLabels(file: PourFile, units: UnitSystem, only?: string): Label[] {
  const { name: pour, plannedFor } = planOf(file);
  const placed = placedAt(file);
  const cast = placed
    ? `Cast ${formatDay(dayOf(placed, file.plant.timeZone))}`
    : `Planned for ${formatDay(plannedFor)}`;
  return lineOf(file)
    .filter(({ id }) => id === (only ?? id))
    .map(({ id, name, project, mark }) => ({
      path: `/piece/?id=${id}`,
      name,
      lines: [
        `Project ${project.name}`,
        `Mark ${mark.name} · ${formatValue(inUnit(mark.data.length.value, 'ft'), units)}`,
        `Pour ${pour} · ${bedOf(file).name}`,
        cast,
        file.plant.name,
      ],
    }));
}

function purposeOf({ use, plannedAge, mouldedAt }: Cylinder, timeZone: string): string {
  if (plannedAge === undefined || plannedAge < HOURS_IN_A_DAY) return CYLINDER_USE_NAMES[use];
  return `${CYLINDER_USE_NAMES[use]}, ${formatDay(dayOf(addHours(mouldedAt, plannedAge), timeZone))}`;
}

/** A cylinder serves every project on its pour, so its label names none. */
function cylinderLabels(file: PourFile, only?: string): Label[] {
  const { timeZone } = file.plant;
  return cylinderSetsOf(file)
    .filter(({ record }) => !record.body.copyOf)
    .filter(({ id }) => id === (only ?? id))
    .flatMap(({ cylinders }) => cylinders)
    .map((cylinder) => ({
      path: `/pour/cylinders/?id=${file.id}&set=${cylinder.setId}&cylinder=${cylinder.number}`,
      name: cylinder.label,
      lines: [
        `Pour ${planOf(file).name}`,
        `Load ${cylinder.loadNumber} · ${mixOfLoad(file, cylinder.loadNumber).name}`,
        `Made ${formatDay(dayOf(cylinder.mouldedAt, timeZone))}`,
        purposeOf(cylinder, timeZone),
        `Cure: ${CYLINDER_CURES[cylinder.cure].toLowerCase()}`,
      ],
    }));
}

export function labelsOf(file: PourFile, { type, only }: LabelOrder, units: UnitSystem): Label[] {
  return type === 'piece-labels' ? pieceLabels(file, units, only) : cylinderLabels(file, only);
}
