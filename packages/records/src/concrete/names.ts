import { batchSchema, freshTestSchema } from '@castbook/contracts';

// Enough of each kind to look its records up, for the rules that the kinds themselves use.

export const BATCH = { name: 'batch', title: 'Batch', schema: batchSchema };

export const FRESH_TEST = {
  name: 'fresh-test',
  title: 'Fresh concrete test',
  schema: freshTestSchema,
};
