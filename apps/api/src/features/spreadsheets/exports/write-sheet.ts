import type { SheetFormat } from '@castbook/contracts';
import { type OutputTable, writeCsv, writeXlsx } from '@castbook/readers';

export interface WriteJob {
  table: OutputTable;
  format: SheetFormat;
}

export async function writeSheet({ table, format }: WriteJob): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(table) : writeXlsx(table);
}
