import type { DueBreak } from '@castbook/contracts';
import { cylinderOfKey, dueBreaks, planOf, type PourFile } from '@castbook/records';
import { useFilesAhead, withDueOf } from '@/data/hooks/use-files-ahead';

function breaksOf(file: PourFile): DueBreak[] {
  const pour = planOf(file).name;
  return dueBreaks(file).map((due) => ({
    ...due,
    ...cylinderOfKey(due.key),
    pourId: file.id,
    pour,
  }));
}

/** The listed breaks, following the sets and breaks that are entered here and not yet sent. */
export function useDueBreaks(listed: DueBreak[], search = ''): DueBreak[] {
  const isSought = ({ pour }: DueBreak): boolean =>
    pour.toLowerCase().includes(search.trim().toLowerCase());
  return withDueOf(listed, useFilesAhead(), breaksOf).filter(isSought);
}
