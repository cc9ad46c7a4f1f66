import { type SheetFormat, sheetFormatSchema } from '@castbook/contracts';
import { CSV_TYPE, type OutputTable, XLSX_TYPE } from '@castbook/readers';
import { Query, type StreamableFile } from '@nestjs/common';
import { download } from '../../../platform/http/download';
import { WorkerPool } from '../../../platform/workers/worker-pool';
import { type WriteJob, writeSheet } from './write-sheet';

/** A shorter table is written sooner than a worker starts. */
const MAX_ROWS_HERE = 500;

export const FormatQuery = (): ParameterDecorator => Query('format', { schema: sheetFormatSchema });

const writer = new WorkerPool<WriteJob, Uint8Array>('spreadsheets/exports/write');

function bytesOf(job: WriteJob): Promise<Uint8Array> {
  return job.table.rows.length <= MAX_ROWS_HERE ? writeSheet(job) : writer.run(job);
}

export async function sheetDownload(
  made: OutputTable | Promise<OutputTable>,
  format: SheetFormat,
): Promise<StreamableFile> {
  const table = await made;
  const type = format === 'csv' ? CSV_TYPE : XLSX_TYPE;
  return download(await bytesOf({ table, format }), { type, name: `${table.name}.${format}` });
}
