import { markSchema } from '@castbook/contracts';
import { definitionKind, type DefinitionOf } from '../core';
import { admitFeatures } from './admit-features';
import { admitMark } from './admit-mark';

export const markKind = definitionKind({
  name: 'mark',
  title: 'Mark',
  plural: 'Marks',
  route: 'marks',
  permission: 'set-up',
  schema: markSchema,
  nameOf: (mark) => mark.name,
  projectOf: (mark) => mark.projectId,
  admit(mark) {
    admitMark(mark);
    admitFeatures(mark);
  },
});

export { widthOfFace } from './admit-features';

export type Mark = DefinitionOf<typeof markKind>;
