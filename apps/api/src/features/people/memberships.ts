import type { Prisma, Queries } from '../../platform/database/database';

export function inForce(now: Date): Prisma.MembershipWhereInput {
  return { active: true, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] };
}

/** Ended access counts too, because it can be given back. An open invitation does not. */
export function elsewhereThan(plantId: string): Prisma.MembershipWhereInput {
  return { accepted: true, plantId: { not: plantId } };
}

export async function belongsElsewhere(
  db: Queries,
  userId: string,
  plantId: string,
): Promise<boolean> {
  return (await db.membership.count({ where: { userId, ...elsewhereThan(plantId) } })) > 0;
}
