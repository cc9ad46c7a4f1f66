import { holdLiftedKind, holdsOn, type PourFile } from '@castbook/records';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Notice } from '@/ui/states';

export function Holds({ file, pieceId }: { file: PourFile; pieceId: string }): ReactNode {
  return holdsOn(file, pieceId).map(({ id, author, body }) => {
    const preset = { pieceId, holdId: id };
    const lift = (
      <EntryButton {...{ file, preset }} kind={holdLiftedKind} icon={LockOpen} label="Lift hold" />
    );
    return (
      <Notice key={id} tone="fail" action={lift}>
        Held by {author.name}: {body.data.reason}
      </Notice>
    );
  });
}
