import { useActor, useShow } from '@/data/hooks/session';
import { saveEntry } from '@/data/offline/save-entry';
import { useConfirm } from '@/ui/confirm';
import { type Doubt, type Entry, Problem } from '@castbook/contracts';
import type { Receipt } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { useRevisionCheck } from './use-revision-check';

/**
 * Gives undefined if the user, asked about an unlikely value or a revision, goes back. Throws a
 * `Problem`. In a run of entries, the doubts that were `answered` for an earlier one are not asked again.
 */
export type Save = (entry: Entry, answered?: Doubt[]) => Promise<Receipt | undefined>;

/** What a question asks, without its figures and names: its longest run of words. */
function gistOf({ field, question }: Doubt): string {
  const words = question.filter((part) => typeof part === 'string');
  return `${field} ${words.sort((a, b) => b.length - a.length)[0]}`;
}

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

  const save: Save = async (entry, answered = []) => {
    try {
      return await saveEntry(queries, actor, entry);
    } catch (error) {
      if (!(error instanceof Problem) || !error.doubts) throw error;
      const gists = answered.map(gistOf);
      const unasked = error.doubts.filter((doubt) => !gists.includes(gistOf(doubt)));
      const isRight =
        unasked.length === 0 ||
        (await confirm({
          title: 'Is this right?',
          body: unasked.map(({ field, question }) => <p key={field}>{show.phrase(question)}</p>),
          yes: 'Yes, save it',
          no: 'Change it',
        }));
      return isRight ? save({ ...entry, confirmed: true }) : undefined;
    }
  };
  return async (entry, answered) =>
    (await checkRevision(entry)) ? save(entry, answered) : undefined;
}
