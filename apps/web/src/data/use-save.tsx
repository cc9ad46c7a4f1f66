import { Problem, type Entry } from '@castbook/contracts';
import { kindNamed, type Receipt } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { useConfirm } from '@/ui/confirm';
import { send } from './api';
import { useShow } from './session';

function post({ kind: kindName, pourId, ...envelope }: Entry): Promise<Receipt> {
  const { route, scope } = kindNamed(kindName);
  const outsidePours = scope === 'definition' ? `/${route}` : '/pours';
  return send('POST', pourId ? `/pours/${pourId}/${route}` : outsidePours, envelope);
}

/** Gives undefined if the user, asked about an unlikely value, goes back. Throws a `Problem`. */
export type Save = (entry: Entry) => Promise<Receipt | undefined>;

/** The one way that a screen writes. When it returns, what is on the screen holds the entry. */
export function useSave(): Save {
  const queries = useQueryClient();
  const confirm = useConfirm();
  const show = useShow();

  const save: Save = async (entry) => {
    try {
      const receipt = await post(entry);
      await queries.invalidateQueries();
      return receipt;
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
  return save;
}
