import { type Entry, Problem } from '@castbook/contracts';
import type { Receipt } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { useActor, useShow } from '@/data/hooks/session';
import { saveEntry } from '@/data/offline/save-entry';
import { useConfirm } from '@/ui/confirm';
import { useRevisionCheck } from './use-revision-check';

/** Gives undefined if the user, asked about an unlikely value or a revision, goes back. Throws a `Problem`. */
export type Save = (entry: Entry) => Promise<Receipt | undefined>;

/**
 * The one way that a screen writes. When it returns, the entry is on a disk and what is on the
 * screen holds it. A measurement's receipt is the tablet's own, until the server has answered.
 */
export function useSave(): Save {
  const queries = useQueryClient();
  const actor = useActor();
  const confirm = useConfirm();
  const show = useShow();
  const checkRevision = useRevisionCheck();

  const save: Save = async (entry) => {
    try {
      return await saveEntry(queries, actor, entry);
    } catch (error) {
      if (!(error instanceof Problem) || !error.doubts) throw error;
      const isRight = await confirm({
        title: 'Is this right?',
        body: error.doubts.map(({ field, question }) => <p key={field}>{show.phrase(question)}</p>),
        yes: 'Yes, save it',
        no: 'Change it',
      });
      return isRight ? save({ ...entry, confirmed: true }) : undefined;
    }
  };
  return async (entry) => ((await checkRevision(entry)) ? save(entry) : undefined);
}
