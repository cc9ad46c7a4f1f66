import {
  nonconformancesOf,
  photosOn,
  recordsNaming,
  type Nonconformance,
  type Photo,
  type PourFile,
} from '@castbook/records';
import type { Attachments } from '../attachments/attachments';
import type { Order, Pictures } from './print-job';

const MOST_PICTURES = 12;
const LARGEST_PICTURE_BYTES = 2_000_000;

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
    .flatMap((each) => photosOf(file, each).slice(0, MOST_PICTURES))
    .map(({ body }) => body.data.file);

  const pictures: Pictures = {};
  for (const hash of hashes) {
    const { mediaType, size } = await attachments.describe(file.plant.id, hash);
    if (mediaType !== 'image/jpeg' || size > LARGEST_PICTURE_BYTES) continue;
    const bytes = await attachments.bytes(file.plant.id, hash);
    pictures[hash] = `data:${mediaType};base64,${bytes.toString('base64')}`;
  }
  return pictures;
}
