import type { DueListing } from '@castbook/contracts';
import type { JudgedCondition } from '../gates';
import { piecesInShort } from '../projects/piece-names';

/** Items that share one line of a list. */
export type Alike<Item> = [Item, ...Item[]];

function gathered<Item>(items: Item[], likenessOf: (item: Item) => unknown[]): Alike<Item>[] {
  const lines = new Map<string, Alike<Item>>();
  for (const item of items) {
    const key = JSON.stringify(likenessOf(item));
    const line = lines.get(key);
    if (line) line.push(item);
    else lines.set(key, [item]);
  }
  return [...lines.values()];
}

/** Conditions share a line only if they differ in nothing but their piece. */
export function likeConditions(conditions: JudgedCondition[]): Alike<JudgedCondition>[] {
  return gathered(conditions, (condition) => {
    const { key, pieceId, title, detail, step, pourId, nonconformanceId } = condition;
    if (!pieceId) return [key];
    const standing = [condition.verdict, condition.isMet, condition.isAccepted];
    return [title, detail, step, pourId, nonconformanceId, standing, condition.override?.id];
  });
}

type Due = Omit<DueListing, 'pour'>;

/** Work on a sample of a mark's pieces says how many, and names only the next one. */
const OF_A_SAMPLE = /, on (\d+) pieces?$/;

/** The same work on several pieces of a pour, due at the same time, shares a line. */
export function likeDueWork<Work extends Due>(due: Work[]): Alike<Work>[] {
  return gathered(due, ({ key, pieceId, pourId, title, step, dueAt, closesAt, ...work }) => {
    if (!pieceId) return [pourId, key];
    return [pourId, title.replace(OF_A_SAMPLE, ''), step, dueAt, closesAt, work.nonconformanceId];
  });
}

/** What a line of due work says: "Post-pour inspection", and "H1-1 to H1-17". */
export function dueInWords(line: Alike<Due>): { title: string; pieces: string } {
  const [{ title }] = line;
  const names = line.flatMap(({ piece }) => piece ?? []);
  const count = line.reduce((sum, work) => sum + Number(OF_A_SAMPLE.exec(work.title)?.[1] ?? 1), 0);
  const pieces = piecesInShort(names);
  return {
    title: count > 1 ? title.replace(OF_A_SAMPLE, `, on ${count} pieces`) : title,
    pieces: pieces && count > names.length ? `${pieces} and ${count - names.length} more` : pieces,
  };
}
