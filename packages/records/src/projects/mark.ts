import { markSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { definitionKind, type DefinitionOf } from '../core';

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
    if (mark.releaseStrength.value > mark.designStrength.value) {
      throw new Refusal('releaseStrength', 'This cannot be more than the design strength.');
    }
  },
});

export type Mark = DefinitionOf<typeof markKind>;
