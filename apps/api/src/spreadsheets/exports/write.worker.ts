import { parentPort, workerData } from 'node:worker_threads';
import type { SheetFormat } from '@castbook/contracts';
import { writeCsv, writeXlsx, type OutputTable } from '@castbook/readers';

const { table, format } = workerData as { table: OutputTable; format: SheetFormat };
const writing = format === 'csv' ? Promise.resolve(writeCsv(table)) : writeXlsx(table);
void writing.then((part) => parentPort?.postMessage({ part }));
