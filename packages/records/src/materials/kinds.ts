import {
  bondTestSchema,
  STEEL_FORM_NAMES,
  steelLotSchema,
  steelUseSchema,
  welderCertificationSchema,
} from '@castbook/contracts';
import { dayOf, formatDay, Refusal, STRAND_SIZES } from '@castbook/engine';
import { definitionKind, type DefinitionOf, pourKind, type RecordOf } from '../core';

export const steelLotKind = definitionKind({
  name: 'steel-lot',
  title: 'Steel lot',
  plural: 'Steel lots',
  route: 'steel-lots',
  permission: 'measure',
  schema: steelLotSchema,
  nameOf: ({ form, name, heat }) => `${STEEL_FORM_NAMES[form]} ${name}, heat ${heat}`,
});

export const welderCertificationKind = definitionKind({
  name: 'welder-certification',
  title: 'Welder’s certification',
  plural: 'Welders’ certifications',
  route: 'welder-certifications',
  permission: 'set-up',
  changesOnly: 'notes',
  schema: welderCertificationSchema,
  nameOf: ({ welder, process }) => `${welder}, ${process}`,
});

/** A pack finds it by its supplier's name, so it stands in every file. */
export const bondTestKind = definitionKind({
  name: 'bond-test',
  title: 'Bond test',
  plural: 'Bond tests',
  route: 'bond-tests',
  permission: 'set-up',
  standing: true,
  changesOnly: 'notes',
  schema: bondTestSchema,
  nameOf: ({ supplier, size, method, testedOn }) =>
    [supplier, size && STRAND_SIZES[size].title, method, formatDay(testedOn)]
      .filter(Boolean)
      .join(', '),
  admit({ testedOn, validUntil = testedOn }) {
    if (validUntil < testedOn) throw new Refusal('validUntil', 'This is before the test.');
  },
});

/** Entries add up. One for a single piece lies on that piece's chain, out of other projects' sight. */
export const steelUseKind = pourKind({
  name: 'steel-use',
  title: 'Steel and welders',
  route: 'steel-uses',
  permission: 'measure',
  step: 'pre-pour',
  schema: steelUseSchema,
  admit({ data, measuredAt }, file) {
    const { lotIds = [], welderIds = [], weldedOn, noReinforcement } = data;
    if (lotIds.length + welderIds.length === 0 && !noReinforcement) {
      throw new Refusal('lotIds', 'Choose at least one lot or welder.');
    }
    if (weldedOn && weldedOn > dayOf(measuredAt, file.plant.timeZone)) {
      throw new Refusal('weldedOn', 'This is after the day of this entry.');
    }
    const lots = lotIds.flatMap((id) => file.definitions.find(steelLotKind, id) ?? []);
    if (noReinforcement && lots.some(isReinforcement)) {
      throw new Refusal('noReinforcement', 'A lot of rebar or mesh is chosen too.');
    }
  },
});

export function isReinforcement({ data }: SteelLot): boolean {
  return data.form === 'rebar' || data.form === 'mesh';
}

export type SteelLot = DefinitionOf<typeof steelLotKind>;
export type WelderCertification = DefinitionOf<typeof welderCertificationKind>;
export type BondTest = DefinitionOf<typeof bondTestKind>;
export type SteelUse = RecordOf<typeof steelUseKind>;
