import { PourFile } from '@castbook/records';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { workerTask } from '../../platform/workers/task';
import { documentOf } from './documents';
import { render } from './pdf/render';
import type { Order, PrintJob } from './print-job';

function documentsOf({ settings, files, orders }: PrintJob): TDocumentDefinitions[] {
  const pours = files.map((file) => PourFile.from(file));
  return orders.map((order) => documentOf(order, pours, settings));
}

/** A damaged photo must not keep the rest of its report from being printed. */
function withoutPictures(job: PrintJob, order: Order | undefined, error: unknown): Promise<Buffer> {
  if (order?.type !== 'nonconformance') throw error;
  const pours = job.files.map((file) => PourFile.from(file));
  return render(documentOf(order, pours, { ...job.settings, pictures: {} }));
}

/** Every document is made before any is laid out, so that the readings have been let go by then. */
async function print(job: PrintJob): Promise<Uint8Array[]> {
  const pdfs: Uint8Array[] = [];
  for (const [index, document] of documentsOf(job).entries()) {
    const order = job.orders[index];
    pdfs.push(await render(document).catch((error: unknown) => withoutPictures(job, order, error)));
  }
  return pdfs;
}

export default workerTask(print);
