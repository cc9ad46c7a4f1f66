import {
  certificationSchema,
  instrumentSchema,
  jackSchema,
  MATERIAL_NAMES,
  materialLotSchema,
  strandPackSchema,
} from '@castbook/contracts';
import { orderedGaugeCurve, Refusal, type Day, type GaugeCurve } from '@castbook/engine';
import type * as z from 'zod/mini';
import { definitionKind, type DefinitionOf } from '../core';

export function refuseDueBeforeCalibration(dates: { calibratedOn?: Day; dueOn?: Day }): void {
  const { calibratedOn, dueOn } = dates;
  if (calibratedOn && dueOn && dueOn < calibratedOn) {
    throw new Refusal('dueOn', 'This is before the calibration.');
  }
}

/** Undefined for a jack whose gauge reads force. */
export function gaugeCurveOf({ curve }: z.output<typeof jackSchema>): GaugeCurve | undefined {
  if (curve.length === 0) return undefined;
  return curve.map(({ pressure, force }) => [pressure.value, force.value]);
}

export const jackKind = definitionKind({
  name: 'jack',
  title: 'Jack',
  plural: 'Jacks',
  route: 'jacks',
  permission: 'set-up',
  schema: jackSchema,
  nameOf: (jack) => jack.name,
  admit(jack) {
    refuseDueBeforeCalibration(jack);
    const curve = gaugeCurveOf(jack);
    try {
      if (curve) orderedGaugeCurve(curve);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal('curve', error.message) : error;
    }
  },
});

export const testingMachineKind = definitionKind({
  name: 'testing-machine',
  title: 'Testing machine',
  plural: 'Testing machines',
  route: 'testing-machines',
  permission: 'set-up',
  schema: instrumentSchema,
  nameOf: (machine) => machine.name,
  admit: refuseDueBeforeCalibration,
});

export const sensorKind = definitionKind({
  name: 'sensor',
  title: 'Sensor',
  plural: 'Sensors',
  route: 'sensors',
  permission: 'set-up',
  schema: instrumentSchema,
  nameOf: (sensor) => sensor.name,
  admit: refuseDueBeforeCalibration,
});

// Packs and lots arrive while only technicians are at the plant, so they may enter them.

export const strandPackKind = definitionKind({
  name: 'strand-pack',
  title: 'Strand pack',
  plural: 'Strand packs',
  route: 'strand-packs',
  permission: 'measure',
  schema: strandPackSchema,
  nameOf: (pack) => `${pack.name}, heat ${pack.heat}`,
});

export const materialLotKind = definitionKind({
  name: 'material-lot',
  title: 'Material lot',
  plural: 'Material lots',
  route: 'material-lots',
  permission: 'measure',
  schema: materialLotSchema,
  nameOf: (lot) => `${MATERIAL_NAMES[lot.material]} ${lot.name}`,
});

export const certificationKind = definitionKind({
  name: 'certification',
  title: 'Certification',
  plural: 'Certifications',
  route: 'certifications',
  permission: 'set-up',
  standing: true,
  changesOnly: 'notes',
  schema: certificationSchema,
  nameOf: ({ person, title }) => `${person}, ${title}`,
});

export type Jack = DefinitionOf<typeof jackKind>;
export type Certification = DefinitionOf<typeof certificationKind>;
