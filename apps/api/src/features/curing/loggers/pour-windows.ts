import type { OverlappingPour } from '@castbook/contracts';
import { type CureSpan, DAY_MS } from '@castbook/engine';
import { bedOf, placedAt, type PourFile, pulledOutAt, releasedAt } from '@castbook/records';
import type { Queries } from '../../../platform/database/database';

const MAX_OFFERED = 200;

/**
 * The hours in which a channel lay in a pour: from placing until it was pulled out or released.
 * While neither is recorded, they end where `nextPlacing` shows that the sensor had moved on.
 */
export function windowOf(
  file: PourFile,
  channel: string,
  nextPlacing = Infinity,
): CureSpan | undefined {
  const placed = placedAt(file);
  const end = pulledOutAt(file, channel) ?? releasedAt(file);
  if (!placed) return undefined;
  return { from: Date.parse(placed), to: end ? Date.parse(end) : nextPlacing - 1 };
}

export async function nextPlacingOnBed(db: Queries, file: PourFile): Promise<string | undefined> {
  const placed = placedAt(file);
  if (!placed) return undefined;
  const next = await db.pour.findFirst({
    where: { plantId: file.plant.id, bedId: bedOf(file).id, placedAt: { gt: placed } },
    orderBy: { placedAt: 'asc' },
    select: { placedAt: true },
  });
  return next?.placedAt?.toISOString();
}

/** When the pour's bed, or one of these other pours, next took concrete. */
export function nextPlacing(file: PourFile, onBed: string | undefined, others: PourFile[]): number {
  const placed = placedAt(file);
  if (!placed) return Infinity;
  const times = [onBed, ...others.map(placedAt)];
  return Math.min(...times.flatMap((at) => (at && at > placed ? Date.parse(at) : [])));
}

/** The pours that were curing, or cooling under their sensors, at some time in a span. */
export async function poursDuring(
  db: Queries,
  plantId: string,
  span: CureSpan,
): Promise<OverlappingPour[]> {
  const [from, to] = [new Date(span.from), new Date(span.to)];
  const coolingSince = new Date(span.from - 7 * DAY_MS);
  const rows = await db.$queryRaw<(Omit<OverlappingPour, 'placedAt'> & { placedAt: Date })[]>`
    SELECT p.id, p.name, bed.name AS bed, p."placedAt"
    FROM "Pour" p JOIN "Definition" bed ON bed.id = p."bedId"
    WHERE p."plantId" = ${plantId}::uuid AND p."placedAt" <= ${to}
      AND (p."releasedAt" IS NULL OR p."releasedAt" >= ${from}
        OR (p."releasedAt" >= ${coolingSince} AND EXISTS (
          SELECT FROM "LedgerEntry" e
          WHERE e."pourId" = p.id AND e.kind = 'sensors-pulled-out' AND e."measuredAt" >= ${from})))
    ORDER BY p."placedAt" DESC LIMIT ${MAX_OFFERED}`;
  return rows.reverse().map((row) => ({ ...row, placedAt: row.placedAt.toISOString() }));
}
