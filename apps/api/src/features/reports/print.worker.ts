import { judgedAgain, PourFile } from '@castbook/records';
import { workerTask } from '../../platform/workers/task';
import { documentOf } from './documents';
import { render } from './pdf/render';
import type { PrintJob } from './print-job';

async function print({ settings, files, orders }: PrintJob): Promise<Uint8Array[]> {
  const pours = files.map((file) => judgedAgain(PourFile.from(file)));
  const pdfs: Uint8Array[] = [];
  for (const order of orders) {
    // A damaged photo must not keep the rest of its report from being printed.
    const withoutPictures = (error: unknown): Promise<Buffer> =>
      order.type === 'nonconformance'
        ? render(documentOf(order, pours, { ...settings, pictures: {} }))
        : Promise.reject(error);
    pdfs.push(await render(documentOf(order, pours, settings)).catch(withoutPictures));
  }
  return pdfs;
}

export default workerTask(print);
