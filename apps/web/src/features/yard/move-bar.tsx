import { ActionBar } from '@/ui/action-bar';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import type { PieceListing } from '@castbook/contracts';
import { piecesInShort } from '@castbook/records';
import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { MoveForm } from './move-form';

export function canBeMoved({ pourId, status }: PieceListing): boolean {
  return pourId !== null && ['on-bed', 'in-storage', 'held', 'rejected'].includes(status);
}

/** Moves the pieces that are selected in a list. */
export function MoveBar({
  pieces,
  onClear,
}: {
  pieces: PieceListing[];
  onClear: () => void;
}): ReactNode {
  if (pieces.length === 0) return null;
  const names = piecesInShort(pieces.map(({ name }) => name));
  const toMove = pieces.flatMap(({ id, pourId }) => (pourId ? { id, pourId } : []));
  return (
    <ActionBar label="Selected pieces">
      <p className="line-clamp-2 min-w-32 flex-1 font-semibold">{names}</p>
      <Button variant="quiet" onClick={onClear}>
        Clear
      </Button>
      <DialogButton label="Set yard location" variant="primary" icon={MapPin}>
        {() => (
          <>
            <p className="font-semibold">{names}</p>
            <MoveForm pieces={toMove} onDone={onClear} />
          </>
        )}
      </DialogButton>
    </ActionBar>
  );
}
