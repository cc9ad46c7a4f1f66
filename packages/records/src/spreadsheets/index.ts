import { breakHistorySchema, IMPORT_NAMES, spreadsheetImportSchema } from '@castbook/contracts';
import { definitionKind, type DefinitionOf, type Feature } from '../core';

export const spreadsheetImportKind = definitionKind({
  name: 'spreadsheet-import',
  title: 'Spreadsheet import',
  plural: 'Spreadsheet imports',
  permission: 'measure',
  schema: spreadsheetImportSchema,
  nameOf: ({ of, importId }) => `${IMPORT_NAMES[of]}, import ${importId.slice(-12)}`,
});

/** It informs trends and forecasts. It opens no nonconformance and no gate. */
export const breakHistoryKind = definitionKind({
  name: 'break-history',
  title: 'Imported break history',
  plural: 'Imported break histories',
  permission: 'set-up',
  schema: breakHistorySchema,
  nameOf: ({ mixId, importId }) => `Import ${importId.slice(-12)}, part ${mixId.slice(-12)}`,
});

export type BreakHistory = DefinitionOf<typeof breakHistoryKind>;

export const spreadsheetsFeature: Feature = { kinds: [spreadsheetImportKind, breakHistoryKind] };
