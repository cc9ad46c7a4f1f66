import type { Queries } from '../platform/database/database';

/** In lowercase, with those that the project's pieces once had. */
export async function takenPieceNames(
  db: Queries,
  projectId: string,
  exceptIds: string[] = [],
): Promise<Set<string>> {
  const pieces = await db.piece.findMany({
    where: { projectId, id: { notIn: exceptIds } },
    select: { name: true, formerNames: true },
  });
  return new Set(pieces.flatMap(({ name, formerNames }) => [name.toLowerCase(), ...formerNames]));
}
