import { TouchedPieces } from '@/components/records/touched-pieces';
import { send } from '@/data/api/client';
import { useConfirm } from '@/ui/confirm';
import { type Entry, revisionPreviewSchema, type TouchedPiece } from '@castbook/contracts';
import type { ReactNode } from 'react';

function WhatItReaches({ pieces }: { pieces: TouchedPiece[] }): ReactNode {
  return (
    <div className="flex flex-col gap-2 text-base">
      <p>
        Until it ships, each of these must meet both what it was cast to and this revision. After
        saving, you can rule that only one applies, on the piece or on its pour. A new name or shop
        drawing alone asks nothing of them.
      </p>
      <TouchedPieces pieces={pieces} />
    </div>
  );
}

/** Shows which cast pieces an entry would reach, and gives whether to save it all the same. */
export function useRevisionCheck(): (entry: Entry) => Promise<boolean> {
  const confirm = useConfirm();
  return async ({ kind, corrects, data }) => {
    const revision = revisionPreviewSchema.safeParse({ kind, corrects, data }).data;
    if (!revision || (!corrects && kind !== 'limit-override')) return true;
    const pieces = await send('POST', '/revision-previews', revision);
    if (pieces.length === 0) return true;
    return confirm({
      title: 'This reaches pieces that are already cast',
      body: <WhatItReaches pieces={pieces} />,
      yes: 'Save the revision',
    });
  };
}
