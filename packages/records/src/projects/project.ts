import { projectSchema } from '@castbook/contracts';
import { definitionKind, type DefinitionOf } from '../core';
import { admitSpecifications } from '../specifications';

export const projectKind = definitionKind({
  name: 'project',
  title: 'Project',
  plural: 'Projects',
  route: 'projects',
  permission: 'set-up',
  schema: projectSchema,
  nameOf: (project) => project.code,
  projectOf: (_project, _definitions, id) => id,
  admit: admitSpecifications,
});

export type Project = DefinitionOf<typeof projectKind>;
