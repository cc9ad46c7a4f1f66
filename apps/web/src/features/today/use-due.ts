import { useFilesAhead, withDueOf } from '@/data/hooks/use-files-ahead';
import { useNow } from '@/data/hooks/use-now';
import { DAY_MS } from '@castbook/engine';
import { dueWorkOf, planOf } from '@castbook/records';
import type { Due } from './due-list';

/** The board's due work, following what is entered on this device and not yet sent. */
export function useDue(listed: Due[]): Due[] {
  const tomorrow = Date.parse(useNow()) + DAY_MS;
  return withDueOf(listed, useFilesAhead(), (file) =>
    dueWorkOf(file)
      .filter(({ dueAt }) => Date.parse(dueAt) <= tomorrow)
      .map((work) => ({
        ...work,
        pourId: file.id,
        pour: planOf(file).name,
        pieceId: work.pieceId ?? null,
        piece: file.definitions.withId(work.pieceId ?? '')?.name,
        closesAt: work.closesAt ?? null,
      })),
  );
}
