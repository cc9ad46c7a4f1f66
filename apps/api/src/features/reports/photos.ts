import {
  type Nonconformance,
  nonconformancesOf,
  type Photo,
  photosOn,
  type PourFile,
  recordsNaming,
} from '@castbook/records';
import type { Attachments } from '../../ledger/attachments';
import type { Order, Pictures } from './print-job';

const MAX_PICTURES = 12;
const MAX_PICTURE_BYTES = 2_000_000;

/** Of what failed, and of its repair. */
export function photosOf(file: PourFile, { id, failures }: Nonconformance): Photo[] {
  const records = [...failures, ...recordsNaming(file, id)];
  return [...new Set(records.flatMap((record) => photosOn(file, record)))];
}

/** The pictures that these orders show. A tablet's photos are small JPEGs; others are only listed. */
export async function picturesFor(
  attachments: Attachments,
  file: PourFile,
  orders: Order[],
): Promise<Pictures> {
  const ids = orders.flatMap((order) =>
    order.type === 'nonconformance' ? order.nonconformanceId : [],
  );
  const hashes = nonconformancesOf(file)
    .filter(({ id }) => ids.includes(id))
    .flatMap((each) => photosOf(file, each).slice(0, MAX_PICTURES))
    .map(({ body }) => body.data.file);

  const pictures: Pictures = {};
  for (const hash of hashes) {
    const { mediaType, size } = await attachments.describe(file.plant.id, hash);
    if (mediaType !== 'image/jpeg' || size > MAX_PICTURE_BYTES) continue;
    const bytes = await attachments.bytes(file.plant.id, hash);
    // A restore may have had to do without it.
    if (bytes.length !== size) continue;
    pictures[hash] = `data:${mediaType};base64,${bytes.toString('base64')}`;
  }
  return pictures;
}
