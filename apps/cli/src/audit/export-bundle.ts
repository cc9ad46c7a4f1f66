import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { exportProject } from '@castbook/api';
import { formatNumber } from '@castbook/engine';
import { withDatabase } from '../database/with-database';
import { CommandError, messageOf } from '../exit';

export interface ExportOptions {
  data: string;
  project: string;
  out: string;
  plant?: string;
}

/** Under another name until it is whole, so that half a bundle is never handed over. */
async function writeWhole(zip: AsyncIterable<Uint8Array>, file: string): Promise<void> {
  const partial = `${file}.partial`;
  try {
    await pipeline(zip, fs.createWriteStream(partial));
    fs.renameSync(partial, file);
  } catch (error) {
    fs.rmSync(partial, { force: true });
    throw new CommandError(`The export failed, and ${file} was not written: ${messageOf(error)}`);
  }
}

export async function exportBundle({ data, project, out, plant }: ExportOptions): Promise<void> {
  await withDatabase(data, (storage) =>
    exportProject(storage, { code: project, plant }, (zip) => writeWhole(zip, out)),
  );
  const megabytes = formatNumber(fs.statSync(out).size / 1e6, 2);
  console.log(`Wrote the audit bundle of ${project} to ${out} (${megabytes} MB).`);
}
