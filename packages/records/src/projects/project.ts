import { projectSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { definitionKind, type DefinitionOf } from '../core';
import { specificationsOf } from '../specifications';

export const projectKind = definitionKind({
  name: 'project',
  title: 'Project',
  plural: 'Projects',
  route: 'projects',
  permission: 'set-up',
  schema: projectSchema,
  nameOf: (project) => project.code,
  projectOf: (_project, _definitions, id) => id,
  admit({ base, agencies }, definitions) {
    const known = specificationsOf(definitions);
    if (!known.some((each) => each.id === base && each.isBase)) {
      throw new Refusal('base', 'This is not a base specification.');
    }
    agencies.forEach((id, index) => {
      if (known.some((each) => each.id === id && !each.isBase)) return;
      throw new Refusal(`agencies.${index}`, 'This is not a specification that can be added.');
    });
  },
});

export type Project = DefinitionOf<typeof projectKind>;
