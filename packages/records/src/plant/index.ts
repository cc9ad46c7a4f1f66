import { bedSchema, mixSchema, plantSchema } from '@castbook/contracts';
import { definitionKind, type DefinitionOf, type Feature } from '../core';
import { admitMix, doubtsOfMix } from './admit-mix';

export { admixtureKey } from './admit-mix';

/** The first record of a plant's chain. Its id is the plant's. */
export const plantKind = definitionKind({
  name: 'plant',
  title: 'Plant',
  plural: 'Plants',
  permission: 'administer',
  schema: plantSchema,
  nameOf: (plant) => plant.name,
});

export const bedKind = definitionKind({
  name: 'bed',
  title: 'Bed',
  plural: 'Beds',
  route: 'beds',
  permission: 'set-up',
  schema: bedSchema,
  nameOf: (bed) => bed.name,
});

export const mixKind = definitionKind({
  name: 'mix',
  title: 'Mix',
  plural: 'Mixes',
  route: 'mixes',
  permission: 'set-up',
  schema: mixSchema,
  nameOf: (mix) => mix.name,
  admit: admitMix,
  doubts: doubtsOfMix,
});

export type Bed = DefinitionOf<typeof bedKind>;
export type Mix = DefinitionOf<typeof mixKind>;

export const plantFeature: Feature = { kinds: [plantKind, bedKind, mixKind] };
