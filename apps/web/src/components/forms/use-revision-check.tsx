import { type Entry, revisionPreviewSchema, type TouchedPiece } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useConfirm } from '@/ui/confirm';

function TouchedPieces({ pieces }: { pieces: TouchedPiece[] }): ReactNode {
  return (
    <div className="flex flex-col gap-2 text-base">
      <p>
        Until it ships, each of these must meet both what it was cast to and this revision. After
        saving, you can rule that only one applies, on the piece or on its pour. A new name or shop
        drawing alone asks nothing of them.
      </p>
      <ul aria-label="Cast pieces" className="divide-y">
        {pieces.map(({ id, name, pour, shortfalls }) => (
          <li key={id} className="py-1.5">
            <p className="font-semibold">
              {name}, on pour {pour}
            </p>
            {shortfalls.map(({ title, detail }, index) => (
              <p key={index} className="text-sm text-fail">
                {title}. {detail}
              </p>
            ))}
            {shortfalls.length === 0 && (
              <p className="text-sm text-muted">Nothing recorded so far falls short of it.</p>
            )}
          </li>
        ))}
      </ul>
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
      body: <TouchedPieces pieces={pieces} />,
      yes: 'Save the revision',
    });
  };
}
