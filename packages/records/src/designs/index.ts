import { modelImportSchema } from '@castbook/contracts';
import { definitionKind, type Feature } from '../core';

export const modelImportKind = definitionKind({
  name: 'model-import',
  title: 'Model import',
  plural: 'Model imports',
  permission: 'set-up',
  schema: modelImportSchema,
  nameOf: ({ importId }) => `Model import ${importId.slice(-12)}`,
  projectOf: ({ projectId }) => projectId,
});

export const designsFeature: Feature = { kinds: [modelImportKind] };
