import type { Labelled, PlantSettings } from '@castbook/contracts';
import { addHours, type Day, dayOf, quantity } from '@castbook/engine';
import { Definitions } from '@castbook/records';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import type { Clock } from '../../platform/clock';
import type { Queries } from '../../platform/database/database';

/** Summaries hold ids, so that a change of name leaves them true. */
export async function lookUp(
  db: Queries,
  plantId: string,
  ids: (string | undefined)[],
): Promise<Definitions> {
  const wanted = [...new Set(ids.flatMap((id) => id ?? []))];
  const where = { plantId, id: { in: wanted } };
  return new Definitions(await db.definition.findMany({ where, select: DEFINITION_COLUMNS }));
}

export function labelOf(definitions: Definitions, id: string): Labelled {
  return { id, name: definitions.withId(id)?.name ?? '' };
}

export function daysAgo(clock: Clock, { timeZone }: PlantSettings, days: number): Day {
  return dayOf(addHours(clock.now().toISOString(), -quantity(days, 'd')), timeZone);
}
