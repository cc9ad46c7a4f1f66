import type { Queries } from '../platform/database/database';

/** Gives the first of them. Pours and materials share one series. */
export async function takeNumbers(db: Queries, plantId: string, count: number): Promise<number> {
  const { nonconformanceCount } = await db.plant.update({
    where: { id: plantId },
    data: { nonconformanceCount: { increment: count } },
  });
  return nonconformanceCount - count + 1;
}
