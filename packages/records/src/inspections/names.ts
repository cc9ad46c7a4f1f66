import { dimensionSchema } from '@castbook/contracts';

/** The sheet reads these records, and their kind reads the sheet. */
export const DIMENSION = { name: 'dimension', title: 'Dimension', schema: dimensionSchema };
