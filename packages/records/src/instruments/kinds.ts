import {
  INSTRUMENT_TYPE_NAMES,
  instrumentCheckSchema,
  type InstrumentType,
  labInstrumentSchema,
  type ReadingList,
  READINGS_OF_TYPE,
  TOLERANCE_OF_READINGS,
} from '@castbook/contracts';
import { type CheckPoint, instrumentCheck, judge, Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import { definitionKind, type DefinitionOf, labKind } from '../core';
import { refuseDueBeforeCalibration } from '../equipment/kinds';

type InstrumentData = z.output<typeof labInstrumentSchema>;
type CheckData = z.output<typeof instrumentCheckSchema>;

/** The lists of readings that an instrument of this type cannot give. */
export function unfitReadingsOf(type: InstrumentType): ReadingList[] {
  const all = Object.keys(TOLERANCE_OF_READINGS) as ReadingList[];
  return all.filter((list) => !READINGS_OF_TYPE[type].includes(list));
}

/** A percentage of a temperature means nothing, and one of an air content is easily misread. */
export function unfitTolerancesOf(type: InstrumentType): (keyof InstrumentData)[] {
  const unfit = unfitReadingsOf(type).map((list) => TOLERANCE_OF_READINGS[list]);
  return type === 'thermometer' || type === 'air-meter' ? [...unfit, 'percentTolerance'] : unfit;
}

function notForType(field: string, type: InstrumentType): Refusal {
  const name = INSTRUMENT_TYPE_NAMES[type].toLowerCase();
  return new Refusal(field, `This does not apply to ${name}s. Leave it empty.`);
}

export const instrumentKind = definitionKind({
  name: 'instrument',
  title: 'Instrument',
  plural: 'Instruments',
  route: 'instruments',
  permission: 'set-up',
  schema: labInstrumentSchema,
  nameOf: (instrument) => instrument.name,
  admit(instrument, _definitions, before) {
    const { type } = instrument;
    refuseDueBeforeCalibration(instrument);
    if (before && (before.data as InstrumentData).type !== type) {
      throw new Refusal('type', 'The type cannot change. Retire this one, and add another.');
    }
    const unfit = unfitTolerancesOf(type).find((field) => instrument[field] !== undefined);
    if (unfit) throw notForType(unfit, type);
  },
});

export type Instrument = DefinitionOf<typeof instrumentKind>;

function pointsOf(check: CheckData, instrument: InstrumentData): CheckPoint[] {
  return READINGS_OF_TYPE[instrument.type].flatMap((list) =>
    (check[list] ?? []).map(({ reference, reading }) => ({
      reference: reference.value,
      reading: reading.value,
      unit: reference.unit,
      tolerance: instrument[TOLERANCE_OF_READINGS[list]]?.value,
    })),
  );
}

export const instrumentCheckKind = labKind({
  name: 'instrument-check',
  title: 'Instrument check',
  plural: 'Instrument checks',
  route: 'instrument-checks',
  schema: instrumentCheckSchema,
  admit(check, definitions, before) {
    if (before && (before.data as CheckData).instrumentId !== check.instrumentId) {
      const message =
        'A check cannot move. Take it back as entered by mistake, and enter it again.';
      throw new Refusal('instrumentId', message);
    }
    const instrument = definitions.get(instrumentKind, check.instrumentId).data;
    const unfit = unfitReadingsOf(instrument.type).find((list) => check[list]?.length);
    if (unfit) throw notForType(unfit, instrument.type);
    if (check.certified && !check.service) {
      throw new Refusal('service', 'Name the outside service that gave the certificate.');
    }
    if (!check.certified && pointsOf(check, instrument).length === 0) {
      const message = 'Give a reading, or say what an outside service’s certificate says.';
      throw new Refusal(READINGS_OF_TYPE[instrument.type][0], message);
    }
  },
  lab: {
    subject: 'instrumentId',
    tab: 'instruments',
    judge(check, definitions) {
      const instrument = definitions.get(instrumentKind, check.instrumentId).data;
      return judge(instrumentCheck, {
        points: pointsOf(check, instrument),
        percent: instrument.percentTolerance?.value,
        certified: check.certified,
      });
    },
  },
});
