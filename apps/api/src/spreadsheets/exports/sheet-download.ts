import { sheetFormatSchema, type SheetFormat } from '@castbook/contracts';
import { CSV_TYPE, writeCsv, writeXlsx, XLSX_TYPE, type OutputTable } from '@castbook/readers';
import { Query, type StreamableFile } from '@nestjs/common';
import { download } from '../../http/download';
import { inWorker } from '../in-worker';

/** A shorter table is written sooner than a worker starts. */
const MOST_ROWS_HERE = 500;

export const FormatQuery = (): ParameterDecorator => Query('format', { schema: sheetFormatSchema });

async function bytesOf(table: OutputTable, format: SheetFormat): Promise<Uint8Array> {
  if (table.rows.length <= MOST_ROWS_HERE)
    return format === 'csv' ? writeCsv(table) : writeXlsx(table);
  return Buffer.concat(await inWorker<Uint8Array>('spreadsheets/exports/write', { table, format }));
}

export async function sheetDownload(
  made: OutputTable | Promise<OutputTable>,
  format: SheetFormat,
): Promise<StreamableFile> {
  const table = await made;
  const type = format === 'csv' ? CSV_TYPE : XLSX_TYPE;
  return download(await bytesOf(table, format), { type, name: `${table.name}.${format}` });
}
