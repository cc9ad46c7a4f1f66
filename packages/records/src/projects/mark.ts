import { markSchema, valuesOf } from '@castbook/contracts';
import { patternProperties, Refusal } from '@castbook/engine';
import { definitionKind, type DefinitionOf } from '../core';
import { sectionFrom } from './section-of-mark';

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
    const section = sectionFrom(mark.section);
    if (mark.strands.length === 0) return;
    const { harped } = patternProperties(section, valuesOf(mark.strands));
    if (!mark.strandSize) throw new Refusal('strandSize', 'A mark with strands needs their size.');
    if (!mark.finalForce) throw new Refusal('finalForce', 'A mark with strands needs their force.');
    if (harped > 0 && !mark.harp) throw new Refusal('harp', 'Harped strands need a harp point.');
  },
});

export type Mark = DefinitionOf<typeof markKind>;
