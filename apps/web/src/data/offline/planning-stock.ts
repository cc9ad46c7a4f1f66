import type { Actor, Entry } from '@castbook/contracts';
import { isPlanning, type PourFile, withStock } from '@castbook/records';
import { keptAnswer, PLANNING_PATH } from './kept-answers';

/** The file with the stocked definitions that a planning entry needs. Undefined with no stock. */
export async function stockedFor(
  actor: Actor,
  file: PourFile,
  entry: Entry,
): Promise<PourFile | undefined> {
  if (!isPlanning(entry)) return file;
  const stock = await keptAnswer(actor, PLANNING_PATH);
  return stock && withStock(file, entry, stock.definitions);
}
